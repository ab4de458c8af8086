import { BadData, raise } from "../checks/bad-data";
import { fail } from "../checks/errors";

/** What every kind of definition has. */
export interface AnyDefinition {
	readonly kind: string;
}

/** Why a definition cannot be played: the name of a required option that it lacks, or the bad data in one. */
export type Flaw = string | BadData;

// Kept apart, so that a definition holds only its options and can serve as the options of another.
const flaws = setmetatable(new Map<AnyDefinition, Flaw>(), { __mode: "k" });

export function markFlawed<D extends AnyDefinition>(definition: D, flaw: Flaw): D {
	flaws.set(definition, flaw);
	return definition;
}

/** A definition with a flaw moves nothing. */
export function flawOf(definition: AnyDefinition): Flaw | undefined {
	return flaws.get(definition);
}

/** Throws for a definition's flaw. Bad data keeps its first message, so that it is warned of only once. */
export function checkDefinition(caller: string, name: string, definition: AnyDefinition): void {
	const flaw = flaws.get(definition);
	if (typeIs(flaw, "string")) fail(caller, `${name} is a ${definition.kind} with no ${flaw}`);
	if (flaw !== undefined) raise({ ...flaw, name });
}

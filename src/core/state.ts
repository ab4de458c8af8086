//!optimize 2
import type { AnimatedValue } from "./animated-value";
import { describe, fail, listKeys, withArticle } from "./checks/errors";
import { Definition, isDefinition, sampleOf } from "./definitions/definition";
import { checkDefinition, flawOf } from "./definitions/flaws";
import type { Definitions, Score } from "./score";

/** A state for `useGroupAnimation`. It fits any group whose defaults have the keys and types of `Values`. */
export interface AnimationState<Values = never> {
	/** Only a type, with no value: a parameter makes the compiler check the defaults against `Values`. */
	readonly _fits: (defaults: Values) => void;
}

/** Gives a score the public type, which hides its fields. */
export function toState<Values>(score: Score): AnimationState<Values> {
	return score as unknown as AnimationState<Values>;
}

/** Checks and copies the definitions of a table, apart from its `reserved` keys. */
export function readDefinitions(caller: string, source: unknown, reserved?: ReadonlySet<string>): Definitions {
	if (!typeIs(source, "table") || isDefinition(source)) {
		fail(caller, `expected a table of definitions by key, but got ${describe(source)}`);
	}
	const definitions = new Map<string, Definition>();
	for (const [key, definition] of source as Map<string, unknown>) {
		// False is what Luau's `condition and Spring(...)` gives.
		if (reserved?.has(key) || definition === false) continue;
		if (!isDefinition(definition)) {
			fail(caller, `${describe(key)} must be a definition such as Spring(...), but is ${describe(definition)}`);
		}
		definitions.set(key, definition);
	}
	return definitions;
}

/** The keys that a state would move, but for a flaw in a definition. Nothing, if there are none. */
export function findFlawedKeys(state: Score): Set<string> | undefined {
	let keys: Set<string> | undefined;
	for (const { definitions } of state.steps) {
		for (const [key, definition] of definitions)
			if (flawOf(definition) !== undefined) (keys ??= new Set()).add(key);
	}
	return keys;
}

/** Only the steps of a state that move `keys`, each at its timestamp plus `delay`, but no earlier than `now`. */
export function pickKeys(state: Score, keys: ReadonlySet<string>, delay: number, now: number): Score {
	const steps = state.steps.map(({ timestamp = 0, definitions }) => ({
		timestamp: math.max(delay + timestamp, now),
		definitions: new Map([...definitions].filter(([key]) => keys.has(key))),
	}));
	return { steps: steps.filter(({ definitions }) => !definitions.isEmpty()) };
}

/** Throws unless a state fits a group's values. */
export function checkState(
	caller: string,
	name: string,
	state: Score,
	values: ReadonlyMap<string, AnimatedValue>,
): void {
	for (const { definitions } of state.steps) {
		for (const [key, definition] of definitions) {
			const value = values.get(key);
			if (value === undefined) {
				fail(
					caller,
					`state "${name}" animates "${key}", which has no default; the keys are ${listKeys(values)}`,
				);
			}
			const flaw = flawOf(definition);
			if (typeIs(flaw, "string")) checkDefinition(caller, `"${key}" in state "${name}"`, definition);
			if (flaw !== undefined) continue;
			const [given, expected] = [typeOf(sampleOf(definition)), typeOf(value.initial)];
			if (given !== expected) {
				const problem = `to ${withArticle(given)}, but its default is ${withArticle(expected)}`;
				fail(caller, `state "${name}" animates "${key}" ${problem}`);
			}
		}
	}
}

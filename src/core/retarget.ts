import type { AnimatedValue } from "./animated-value";
import type { Cue, MoveCue } from "./cues";
import { Definition, sampleOf } from "./definitions/definition";
import { flawOf } from "./definitions/flaws";
import type { Score } from "./score";
import { isSameValue } from "./values/codecs";

/** A definition of a playing state whose target a later render has changed. */
export interface Retarget {
	readonly value: AnimatedValue;
	/** Absent if the step did not name the value. */
	readonly before?: Definition;
	readonly after: Definition;
}

/** A copy for one play, which `takeTargets` may change. */
export function copyScore({ steps, cycles }: Score): Score {
	return { cycles, steps: steps.map((step) => ({ ...step, definitions: table.clone(step.definitions) })) };
}

/**
 * Writes the definitions of `latest` that have a new target into the copy `played`, and returns them, if there are any.
 * One that holds bad data is passed over, so the last good target stands.
 */
export function takeTargets(
	played: Score,
	latest: Score,
	values: ReadonlyMap<string, AnimatedValue>,
): Retarget[] | undefined {
	let changes: Retarget[] | undefined;
	for (const index of $range(0, math.min(played.steps.size(), latest.steps.size()) - 1)) {
		const definitions = played.steps[index].definitions as Map<string, Definition>;
		for (const [key, after] of latest.steps[index].definitions) {
			const before = definitions.get(key);
			if (after.kind === "decay" || flawOf(after) !== undefined) continue;
			if (before && isSameValue(sampleOf(before), sampleOf(after))) continue;
			definitions.set(key, after);
			// `recoverHeld` starts a move that was held for its bad data.
			if (before === undefined || flawOf(before) === undefined) {
				(changes ??= []).push({ value: values.get(key)!, before, after });
			}
		}
	}
	return changes;
}

/** Gives the new definitions to the cues that hold the old ones. */
export function retargetCues(cues: readonly Cue[], changes: readonly Retarget[]): void {
	for (const cue of cues) {
		for (const { value, before, after } of changes) {
			if (cue.value === value && cue.definition === before) cue.definition = after;
		}
	}
}

/** The definition without what belongs to the beginning of a state, so that it goes on from where the value is. */
function fromHere(definition: Definition): Definition {
	if (definition.kind !== "spring" && definition.kind !== "tween") return definition;
	const copy = table.clone(definition) as { start?: unknown; force?: unknown };
	copy.start = copy.force = undefined;
	return copy as Definition;
}

/** Cues at `time` for the values whose latest move is one that has changed. */
export function cueRetargets(changes: readonly Retarget[], time: number): MoveCue[] {
	return changes
		.filter(({ value, before }) => before === undefined || value.definition === before)
		.map(({ value, after }) => ({
			time,
			value,
			definition: fromHere(after),
			// The next change looks for the state's own definition.
			onStart: () => (value.definition = after),
		}));
}

import type { AnimatedValue } from "./animated-value";
import { Cue, insertCue, MoveCue } from "./cues";
import { flawOf } from "./definitions/flaws";
import type { Score } from "./score";

/** A cue at `time` for each move that a state has for the values that land at once, in the order of playing. */
export function cueLandings(state: Score, values: ReadonlyMap<string, AnimatedValue>, time: number): Cue[] {
	const moves: MoveCue[] = [];
	let stepTime = 0;
	for (const { timestamp, after = 0, definitions } of state.steps) {
		stepTime = timestamp ?? stepTime + after;
		for (const [key, definition] of definitions) {
			const value = values.get(key);
			if (!value?.landsAtOnce || flawOf(definition) !== undefined) continue;
			const delay = definition.kind === "snap" ? 0 : (definition.delay ?? 0);
			insertCue(moves, { time: stepTime + delay, value, definition });
		}
	}
	return moves.map(({ value, definition }) => ({ time, value, definition }));
}

//!optimize 2
import type { AnimatedValue } from "./animated-value";
import { timingOf } from "./curves/timing";
import type { Definition } from "./definitions/definition";
import { flawOf } from "./definitions/flaws";

/** The moment, in seconds from the start of a play, at which a definition takes a value over. */
export interface MoveCue {
	readonly time: number;
	readonly value: AnimatedValue;
	definition: Definition;
	/** Told when the move will end, which for a spring is only known once it starts. */
	onStart?: (endsAt: number) => void;
}

/** What the action of a cue sees of the play that runs it. */
export interface CueSchedule {
	/** Whether the play is going straight to its end. */
	readonly landing: boolean;
	/** The time that the play is being brought up to. */
	readonly horizon: number;
	/** The `call`s of the steps that have started, to be made once the values are drawn. */
	calls?: Array<() => void>;
	add(cues: readonly Cue[]): void;
}

/** A moment that the play waits for. Its action may add later cues. */
export interface ActionCue {
	readonly time: number;
	readonly value?: undefined;
	readonly action?: (runner: CueSchedule) => void;
}

export type Cue = MoveCue | ActionCue;

/** Keeps `cues` in order of time, and cues of equal time in the order given. */
export function insertCue(cues: Cue[], cue: Cue): void {
	let index = cues.size();
	while (index > 0 && cues[index - 1].time > cue.time) index -= 1;
	if (index === cues.size()) cues.push(cue);
	else cues.insert(index, cue);
}

/** Adds what a definition does to a value from `time` on. A delay is only a later cue. */
export function addCues<C extends Cue>(
	cues: Array<C | MoveCue>,
	time: number,
	value: AnimatedValue,
	definition: Definition,
): Array<C | MoveCue> {
	if (flawOf(definition) !== undefined) return cues;
	let delay = definition.kind === "snap" ? 0 : (definition.delay ?? 0);
	if (definition.kind === "tween") {
		delay += timingOf(definition.info).delay;
		const target = definition.startImmediate;
		if (target !== undefined) insertCue(cues, { time, value, definition: { kind: "snap", target } });
	}
	insertCue(cues, { time: time + delay, value, definition });
	return cues;
}

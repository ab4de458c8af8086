//!optimize 2
import type { AnimatedValue } from "./animated-value";
import { addCues, Cue, CueSchedule, MoveCue } from "./cues";
import type { Score, Step } from "./score";

type Values = ReadonlyMap<string, AnimatedValue>;

/** Seconds. */
const SHORTEST_CYCLE = 1e-3;
/** A frame or a seek that passes more cycles than this skips them, with their calls. */
const MOST_CYCLES = 100;
/** As a share of the time at which they are measured: two lengths that are this close differ only by rounding. */
const ROUNDING = 1e-14;

function addStep(cues: MoveCue[], time: number, step: Step, values: Values): MoveCue[] {
	for (const [key, definition] of step.definitions) {
		const value = values.get(key)!;
		// A value that lands at once gets its cues from `cueLandings`.
		if (!value.landsAtOnce) addCues(cues, time, value, definition);
	}
	return cues;
}

/**
 * Lays out one cycle as it runs: a step that follows another gets its time once that one's end is known.
 * @param lastPeriod The length of the cycle before.
 */
function runCycle(
	runner: CueSchedule,
	state: Score,
	values: Values,
	origin: number,
	cycle: number,
	lastPeriod = 0,
): void {
	const { steps, cycles = 1 } = state;
	let stepsLeft = steps.size();
	let cycleEnd = origin;

	function onStepEnd(index: number, endsAt: number): void {
		cycleEnd = math.max(cycleEnd, endsAt);
		const after = steps[index + 1]?.after;
		if (after !== undefined) layOut(index + 1, endsAt + after);
		// A cycle that takes no time would repeat for ever within one frame.
		if (--stepsLeft > 0 || cycle >= cycles || cycleEnd === origin) return;

		const time = math.max(cycleEnd, origin + SHORTEST_CYCLE);
		// An earlier period was measured at a smaller time, so it has less rounding error, which a skip multiplies.
		const period = math.abs(time - origin - lastPeriod) <= time * ROUNDING ? lastPeriod : time - origin;
		const again = (): void => {
			if (runner.landing) return;
			// From the second on, each cycle begins at rest where the one before began, so all are as long.
			const passed = cycle > 1 ? math.min(math.floor((runner.horizon - time) / period), cycles - cycle) : 0;
			const skipped = passed > MOST_CYCLES ? passed - 1 : 0;
			runCycle(runner, state, values, time + skipped * period, cycle + 1 + skipped, period);
		};
		runner.add([{ time, action: again }]);
	}

	function layOut(index: number, time: number): void {
		const { call } = steps[index];
		const moves = addStep([], time, steps[index], values);
		let waiting = moves.size() + 1;
		let stepEnd = time;
		const onStart = (endsAt: number): void => {
			stepEnd = math.max(stepEnd, endsAt);
			if (--waiting === 0) onStepEnd(index, stepEnd);
		};
		const action = (): void => {
			if (call) (runner.calls ??= []).push(call);
			onStart(time);
		};
		for (const move of moves) move.onStart = onStart;
		runner.add([{ time, action }, ...moves]);
	}

	steps.forEach(({ timestamp, after = 0 }, index) => {
		if (timestamp !== undefined || index === 0) layOut(index, origin + (timestamp ?? after));
	});
}

/** The cues of a state that has been checked against `values`, beginning `delay` seconds into the play. */
export function cueSequence(state: Score, values: Values, delay: number): Cue[] {
	const cues: MoveCue[] = [];
	for (const step of state.steps) {
		// Most states are only moves at known times, and need none of the bookkeeping.
		if (step.timestamp === undefined || step.call || step.definitions.isEmpty() || state.cycles !== undefined) {
			return [{ time: delay, action: (runner) => runCycle(runner, state, values, delay, 1) }];
		}
		addStep(cues, delay + step.timestamp, step, values);
	}
	return cues;
}

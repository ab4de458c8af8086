import { passesInRender } from "../core/checks/bad-data";
import { checkNonNegative, checkOptions, checkType, fail, failNumber, isFinite } from "../core/checks/errors";
import type { Definition } from "../core/definitions/definition";
import { omitFalse } from "../core/definitions/omit-false";
import { Step } from "../core/score";
import { AnimationState, readDefinitions, toState } from "../core/state";
import type { ValuesOf } from "./use-animation";

const CALLER = "useSequenceAnimation";
const STEP_OPTIONS = new Set(["timestamp", "after", "call"]);
const SEQUENCE_OPTIONS = new Set(["loop"]);

/** When a step starts, and what it calls then. Its other keys are definitions. */
export type StepOptions = {
	/** Called in a thread of its own when the step starts, also if the play lands at once. */
	readonly call?: () => void;
} & (
	| {
			/** Seconds from the start of the sequence. */
			readonly timestamp: number;
			readonly after?: undefined;
	  }
	| {
			/** Starts when the step before it in the array has ended, or this many seconds later. */
			readonly after: true | number;
			readonly timestamp?: undefined;
	  }
);

/** The second argument of `useSequenceAnimation`. */
export interface SequenceOptions {
	/** True to repeat until stopped, or how many times to play. A cycle ends when all its steps have. @default false */
	readonly loop?: boolean | number;
}

/** In a render, bad data counts as 0. */
function readSeconds(name: string, seconds: unknown): number {
	return passesInRender(checkNonNegative, CALLER, name, seconds) ? (seconds as number) : 0;
}

function readStep(name: string, given: StepOptions): Step {
	checkType(CALLER, name, given, "table");
	const step = omitFalse(given, undefined);
	const { call } = step;
	let { timestamp } = step;
	let after = step.after === true ? 0 : step.after;
	if (after === undefined) timestamp = readSeconds(`the timestamp of ${name}`, timestamp);
	else if (timestamp === undefined) after = readSeconds(`"after" of ${name}, unless true,`, after);
	else fail(CALLER, `${name} has both a timestamp and "after"`);
	if (call !== undefined) checkType(CALLER, `the call of ${name}`, call, "function");
	return { timestamp, after, call, definitions: readDefinitions(CALLER, step, STEP_OPTIONS) };
}

function checkCycles(loop: unknown): void {
	if (isFinite(loop) && loop >= 1 && loop % 1 === 0) return;
	failNumber(CALLER, "loop", "must be a boolean or a whole number of 1 or more", loop);
}

function readCycles(loop: SequenceOptions["loop"]): number | undefined {
	if (loop === undefined || loop === false) return undefined;
	if (loop === true) return math.huge;
	return passesInRender(checkCycles, loop) ? loop : undefined;
}

type CheckedStep<S> = { readonly [Key in keyof S]: Key extends keyof StepOptions ? S[Key] : Definition | undefined };

/** What all steps need together: a union of parameters makes an intersection. */
type ValuesOfAll<S> = (S extends unknown ? (values: ValuesOf<S>) => void : never) extends (values: infer All) => void
	? All
	: never;

/**
 * Describes a state as steps in time. Those with a timestamp may come in any order.
 * It holds no React state, so it may be a module constant.
 *
 * @example
 * const enter = useSequenceAnimation([
 * 	{ timestamp: 0, transparency: Tween({ target: 0, info: new TweenInfo(0.2) }) },
 * 	{ after: true, scale: Spring({ target: 1 }) },
 * ]);
 */
export function useSequenceAnimation<const Steps extends readonly StepOptions[]>(
	steps: Steps & { readonly [Index in keyof Steps]: CheckedStep<Steps[Index]> },
	options: SequenceOptions = {},
): AnimationState<ValuesOfAll<Steps[number]>> {
	checkType(CALLER, "steps", steps, "table");
	checkOptions(CALLER, options, SEQUENCE_OPTIONS);
	const checked: Step[] = [];
	for (const [index, step] of steps as unknown as Map<unknown, StepOptions | false>) {
		if (step !== false) checked.push(readStep(`step ${index}`, step));
	}
	return toState({ steps: checked, cycles: readCycles(options.loop) });
}

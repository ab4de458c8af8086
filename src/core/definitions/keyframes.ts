import { raise } from "../checks/bad-data";
import { checkNonNegative, checkOptions, checkType, describe, fail } from "../checks/errors";
import type { EasingFunction } from "../curves/easing";
import type { Animatable } from "../values/codec";
import type { Widen } from "../values/widen";
import { checkMoveOptions, checkValue, MoveOptions } from "./check-value";
import { makeDefinition } from "./make-definition";
import { omitFalse } from "./omit-false";

/** What `Keyframes` takes. */
export interface KeyframesConfig<T> extends Omit<MoveOptions<T>, "start"> {
	/** Two or more. The move jumps to the first and ends on the last. */
	readonly values: readonly T[];
	/** When each value is reached, as a share of `duration`. They never decrease. @default evenly from 0 to 1 */
	readonly times?: readonly number[];
	/** Seconds. */
	readonly duration: number;
	/** The curve from each value to the next: one for all, or one for each. @default linear */
	readonly easing?: EasingFunction | readonly EasingFunction[];
}

/** What `Keyframes` returns. */
export interface KeyframesDefinition<T = unknown> extends KeyframesConfig<T> {
	readonly kind: "keyframes";
}

const CALLER = "Keyframes";
const OPTIONS = new Set(["values", "times", "duration", "easing", "delay", "colorSpace"]);

function checkTimes(times: readonly number[], count: number): void {
	checkType(CALLER, "times", times, "table");
	if (times.size() !== count) fail(CALLER, `there are ${count} values, but ${times.size()} times`);
	let earliest = 0;
	times.forEach((time, index) => {
		checkType(CALLER, `time ${index + 1}`, time, "number");
		// Written so that NaN fails too.
		if (!(time >= earliest && time <= 1)) {
			const detail = ` from ${earliest} to 1, but is ${describe(time)}`;
			raise({ caller: CALLER, name: "times", problem: `time ${index + 1} must be`, detail });
		}
		earliest = time;
	});
}

function checkEasings(easings: readonly EasingFunction[], count: number): void {
	if (easings.size() !== count - 1) {
		fail(CALLER, `${count} values need ${count - 1} easings, but there are ${easings.size()}`);
	}
	easings.forEach((ease, index) => checkType(CALLER, `easing ${index + 1}`, ease, "function"));
}

function buildKeyframes(config: KeyframesConfig<defined>): KeyframesDefinition {
	const { values, times, duration, easing } = config;
	checkType(CALLER, "values", values, "table");
	if (values.size() < 2) {
		raise({
			caller: CALLER,
			name: "values",
			problem: "expected at least 2 values",
			detail: `, but got ${values.size()}`,
		});
	}
	values.forEach((value, index) => checkValue(CALLER, `value ${index + 1}`, value, values[0]));
	checkNonNegative(CALLER, "duration", duration);
	checkMoveOptions(CALLER, config, values[0]);
	if (times !== undefined) checkTimes(times, values.size());
	if (typeIs(easing, "table")) checkEasings(easing as EasingFunction[], values.size());
	else if (easing !== undefined) checkType(CALLER, "easing", easing, "function");

	// Copies, so that a later change to the caller's arrays cannot get past the checks.
	return {
		...config,
		kind: "keyframes",
		values: [...values],
		times: times && [...times],
		easing: easing === undefined || typeIs(easing, "function") ? easing : [...easing],
	};
}

/**
 * Describes one move through several values.
 *
 * @example
 * const SHAKE = Keyframes({ values: [0, -8, 8, -4, 0], duration: 0.4 });
 */
export function Keyframes<T extends Animatable>(config: KeyframesConfig<T>): KeyframesDefinition<Widen<T>> {
	checkOptions(CALLER, config, OPTIONS, "keyframes");
	const options = omitFalse(config, undefined) as KeyframesConfig<defined>;
	return makeDefinition("keyframes", options, buildKeyframes) as KeyframesDefinition<Widen<T>>;
}

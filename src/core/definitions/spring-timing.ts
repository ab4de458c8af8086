import { checkNonNegative, fail, failNumber, isFinite } from "../checks/errors";

/** A spring's `duration` and `bounce`. They stand in place of `speed` and `damper`, and cannot be mixed with them. */
export type SpringTiming =
	| { readonly duration?: undefined; readonly bounce?: undefined }
	| {
			/** About how many seconds it takes to get there. It gives a `speed` of 2π / duration. */
			readonly duration?: number;
			/** 0 does not overshoot, 1 swings for ever, and below 0 it creeps. It gives a `damper` of 1 - bounce. */
			readonly bounce?: number;
			readonly speed?: undefined;
			readonly damper?: undefined;
	  };

/** The options of both forms, before they are checked. */
export interface SpringTuning {
	readonly speed?: number;
	readonly damper?: number;
	readonly duration?: number;
	readonly bounce?: number;
}

/** Seconds. A shorter duration, such as 0, could not be seen to swing, and its speed could overflow. */
export const SHORTEST_DURATION = 1e-6;

/** The angular frequency whose undamped cycle lasts `duration` seconds. */
export function speedOf(duration: number): number {
	return (2 * math.pi) / math.max(duration, SHORTEST_DURATION);
}

export function checkBounce(caller: string, name: string, value: unknown): void {
	if (!isFinite(value) || value > 1) failNumber(caller, name, "must be a finite number of 1 or less", value);
}

/** A rule for each, for a component that takes them as props. */
export const TUNING_RULES = {
	speed: checkNonNegative,
	damper: checkNonNegative,
	duration: checkNonNegative,
	bounce: checkBounce,
};

/** Checks either form, and gives the speed and the damper that it sets. */
export function readTuning(caller: string, tuning: SpringTuning): LuaTuple<[speed?: number, damper?: number]> {
	const { speed, damper, duration, bounce } = tuning;
	if (duration === undefined && bounce === undefined) {
		if (speed !== undefined) checkNonNegative(caller, "speed", speed);
		if (damper !== undefined) checkNonNegative(caller, "damper", damper);
		return $tuple(speed, damper);
	}
	if (speed !== undefined || damper !== undefined) {
		const given = `${speed === undefined ? "damper" : "speed"} and ${duration === undefined ? "bounce" : "duration"}`;
		fail(caller, `got both ${given}; give speed and damper, or duration and bounce`);
	}
	if (bounce !== undefined) checkBounce(caller, "bounce", bounce);
	const ratio = bounce === undefined ? undefined : 1 - bounce;
	if (duration === undefined) return $tuple(undefined, ratio);
	checkNonNegative(caller, "duration", duration);
	return $tuple(speedOf(duration), ratio);
}

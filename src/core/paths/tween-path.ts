//!optimize 2
import { guardEasing } from "../curves/easing-tools";
import { progressAt, progressRateAt, timingOf } from "../curves/timing";
import type { TweenDefinition } from "../definitions/tween";
import { Course, Path, scratchOf } from "./path";

export function numberTweenPath(tween: TweenDefinition, from: number, to: number): Path {
	const timing = timingOf(tween.info);
	const { duration, legs } = timing;
	const ease = tween.easing ? guardEasing(tween.easing) : timing.ease!;
	const change = to - from;

	// The usual tween goes one way, once, and can skip the arithmetic of cycles.
	const valueAt =
		duration === timing.leg
			? (time: number) => (time > 0 ? from + change * ease(time / duration) : from)
			: (time: number) => from + change * progressAt(timing, ease, time);

	return {
		duration,
		final: legs === 2 ? from : to,
		valueAt,
		stateAt: (time) => $tuple([valueAt(time)], [change * progressRateAt(timing, ease, time)]),
	};
}

export function tweenPath(tween: TweenDefinition, course: Course): Path {
	const timing = timingOf(tween.info);
	const ease = tween.easing ? guardEasing(tween.easing) : timing.ease!;
	const { codec, decode, position: from, goal: to, target } = course;
	const scratch = scratchOf(to.size());

	function fill(into: number[], time: number): number[] {
		const progress = progressAt(timing, ease, time);
		for (const n of $range(1, from.size())) into[n - 1] = from[n - 1] + (to[n - 1] - from[n - 1]) * progress;
		return into;
	}

	return {
		duration: timing.duration,
		final: target,
		rest: to,
		codec,
		valueAt: (time) => decode(fill(scratch, time)),
		stateAt: (time) => {
			const rate = progressRateAt(timing, ease, time);
			const velocity = from.map((component, index) => (to[index] - component) * rate);
			return $tuple(fill([], time), velocity);
		},
	};
}

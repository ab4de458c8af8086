//!optimize 2
import { guardEasing } from "../curves/easing-tools";
import { progressAt, progressRateAt, timingOf } from "../curves/timing";
import type { TweenDefinition } from "../definitions/tween";
import type { Codec } from "../values/codec";
import { ComponentPath, NumberPath, scratchOf } from "./path";

export function numberTweenPath(tween: TweenDefinition): NumberPath {
	const timing = timingOf(tween.info);
	const { duration, legs } = timing;
	const ease = tween.easing ? guardEasing(tween.easing) : timing.ease!;
	let [from, change] = [0, 0];

	// The usual tween goes one way, once, and can skip the arithmetic of cycles.
	const valueAt =
		duration === timing.leg
			? (time: number) => (time > 0 ? from + change * ease(time / duration) : from)
			: (time: number) => from + change * progressAt(timing, ease, time);

	const path: NumberPath = {
		duration,
		final: 0,
		valueAt,
		stateAt: (time) => $tuple([valueAt(time)], [change * progressRateAt(timing, ease, time)]),
		aim: (position, _, to) => {
			from = position;
			change = to - position;
			path.final = legs === 2 ? position : to;
		},
	};
	return path;
}

export function tweenPath(tween: TweenDefinition, codec: Codec): ComponentPath {
	const timing = timingOf(tween.info);
	const ease = tween.easing ? guardEasing(tween.easing) : timing.ease!;
	let { decode } = codec;
	let from: readonly number[];
	let to: readonly number[];
	let scratch: number[];

	function fill(into: number[], time: number): number[] {
		const progress = progressAt(timing, ease, time);
		for (const n of $range(1, from.size())) into[n - 1] = from[n - 1] + (to[n - 1] - from[n - 1]) * progress;
		return into;
	}

	return {
		duration: timing.duration,
		final: 0,
		codec,
		valueAt: (time) => decode(fill(scratch, time)),
		stateAt: (time) => {
			const rate = progressRateAt(timing, ease, time);
			const velocity = from.map((component, index) => (to[index] - component) * rate);
			return $tuple(fill([], time), velocity);
		},
		aim: (position, _, target, decoder) => {
			decode = decoder;
			[from, to, scratch] = [position, target, scratchOf(target.size())];
		},
		returns: timing.legs === 2,
	};
}

import type { KeyframesDefinition } from "../definitions/keyframes";
import type { TweenDefinition } from "../definitions/tween";
import { Path, readValue } from "./path";

/** Each leg is a tween of one second, stretched to its share of the time. */
const UNIT = new TweenInfo(1, Enum.EasingStyle.Linear);

/** @param plan Makes the path of a tween that has a `start`. */
export function keyframesPath(keyframes: KeyframesDefinition, plan: (leg: TweenDefinition) => Path): Path {
	const { duration, easing, colorSpace } = keyframes;
	const values = keyframes.values as readonly defined[];
	const last = values.size() - 1;
	const times = values.map((_, index) => (keyframes.times?.[index] ?? index / last) * duration);

	const legs: Path[] = [];
	for (const index of $range(0, last - 1)) {
		const ease = typeIs(easing, "function") ? easing : easing?.[index];
		legs.push(
			plan({
				kind: "tween",
				info: UNIT,
				start: values[index],
				target: values[index + 1],
				easing: ease,
				colorSpace,
			}),
		);
	}

	/** The leg in play, the share of it that has passed, and the change of that share per second. */
	function legAt(time: number): LuaTuple<[leg: Path, share: number, rate: number]> {
		if (time < times[0]) return $tuple(legs[0], 0, 0);
		for (const index of $range(0, last - 1)) {
			const length = times[index + 1] - times[index];
			if (time < times[index + 1]) return $tuple(legs[index], (time - times[index]) / length, 1 / length);
		}
		return $tuple(legs[last - 1], 1, 0);
	}

	return {
		duration,
		final: values[last],
		codec: legs[0].codec,
		isWide: legs.some((leg) => leg.isWide === true),
		valueAt: (time) => {
			const [leg, share] = legAt(time);
			return readValue(leg, share);
		},
		stateAt: (time) => {
			const [leg, share, rate] = legAt(time);
			const [position, velocity] = leg.stateAt(share);
			return $tuple(
				position,
				velocity.map((component) => component * rate),
			);
		},
	};
}

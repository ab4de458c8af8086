import { decaySpeed } from "../curves/decay";
import { checkValue } from "../definitions/check-value";
import type { DecayDefinition } from "../definitions/decay";
import { protect } from "../protect";
import type { Codec } from "../values/codec";
import { isOver, Path, readValue, scratchOf } from "./path";
import { numberSpringPath } from "./spring-path";

function squaredGap(a: readonly number[], b: readonly number[]): number {
	return a.reduce((sum, component, index) => sum + (component - b[index]) ** 2, 0);
}

function applySnap(snap: unknown, codec: Codec, rest: number[]): number[] {
	if (typeIs(snap, "table")) {
		const points = (snap as defined[]).map(codec.encode);
		return points.reduce((best, point) => (squaredGap(point, rest) < squaredGap(best, rest) ? point : best));
	}
	if (typeIs(snap, "function")) {
		// This runs in the middle of a play, so a failure is reported and the value coasts freely.
		protect(() => {
			const free = codec.decode(rest);
			const chosen: unknown = snap(free);
			checkValue("Decay", "the result of snap", chosen, free);
			rest = codec.encode(chosen);
		});
		return rest;
	}
	const grid = codec.encode(snap);
	return rest.map((x, index) => (grid[index] === 0 ? x : math.round(x / grid[index]) * grid[index]));
}

function findRest(decay: DecayDefinition, codec: Codec, position: readonly number[], velocity: number[]): number[] {
	const free = position.map((x, index) => x + velocity[index] * decay.timeConstant);
	const min = decay.min === undefined ? undefined : codec.encode(decay.min);
	const max = decay.max === undefined ? undefined : codec.encode(decay.max);
	return (decay.snap === undefined ? free : applySnap(decay.snap, codec, free)).map((x, index) =>
		math.clamp(x, min ? min[index] : -math.huge, max ? max[index] : math.huge),
	);
}

/** Each component coasts by itself, so that one may meet a bound while another goes on. */
export function decayPath(decay: DecayDefinition, codec: Codec, position: readonly number[]): Path {
	const velocity = codec.encode(decay.velocity);
	const rest = findRest(decay, codec, position, velocity);
	const axes = rest.map((target, index) => {
		const speed = decaySpeed(velocity[index], target - position[index], decay.timeConstant);
		return numberSpringPath({ kind: "spring", target, speed, damper: 1 }, position[index], velocity[index], target);
	});
	const scratch = scratchOf(axes.size());

	return {
		duration: math.max(...axes.map((axis) => axis.duration)),
		final: codec.decode(rest),
		codec,
		rest,
		valueAt: (time) => {
			for (const n of $range(1, axes.size())) scratch[n - 1] = readValue(axes[n - 1], time) as number;
			return codec.decode(scratch);
		},
		stateAt: (time) =>
			$tuple(
				axes.map((axis) => readValue(axis, time) as number),
				axes.map((axis) => (isOver(axis, time) ? 0 : axis.stateAt(time)[1][0])),
			),
	};
}

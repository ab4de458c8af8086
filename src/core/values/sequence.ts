import type { Codec } from "./codec";
import { KeypointCodec, mix } from "./keypoints";

/** The components of each keypoint. */
type Points = number[][];

function split(components: readonly number[], width: number): Points {
	const points: Points = [];
	for (const first of $range(0, components.size() - 1, width)) {
		points.push(components.move(first, first + width - 1, 0, []));
	}
	return points;
}

function join(points: Points, into: number[]): number[] {
	into.clear();
	for (const point of points) point.move(0, point.size() - 1, into.size(), into);
	return into;
}

/** The engine wants times that run from 0 to 1 and never decrease. */
function orderTimes(points: Points): Points {
	let earliest = 0;
	for (const point of points) earliest = point[0] = math.clamp(point[0], earliest, 1);
	points[0][0] = 0;
	points[points.size() - 1][0] = 1;
	return points;
}

/** Where to add a keypoint to `points`: at the time in `other` that is farthest from any it has. */
function findGap(points: Points, other: Points): LuaTuple<[index: number, alpha: number]> {
	let [widest, bestIndex, bestAlpha] = [0, 1, 0];
	for (const [time] of other) {
		for (const index of $range(1, points.size() - 1)) {
			const [before, after] = [time - points[index - 1][0], points[index][0] - time];
			if (math.min(before, after) <= widest) continue;
			[widest, bestIndex, bestAlpha] = [math.min(before, after), index, before / (before + after)];
		}
	}
	return $tuple(bestIndex, bestAlpha);
}

/**
 * Keypoints move pairwise. The sequence with fewer gains keypoints that lie on its own line, which changes
 * nothing on screen and never passes the engine's limit of 20.
 */
export function createSequenceCodec<K extends defined, S extends { readonly Keypoints: readonly K[] }>(
	keypoint: KeypointCodec<K>,
	construct: (keypoints: K[]) => S,
): Codec<S> {
	const { width, widen } = keypoint;

	function pad(points: Points, other: Points, velocities?: Points): void {
		while (points.size() < other.size()) {
			const [index, alpha] = findGap(points, other);
			points.insert(index, keypoint.between(points[index - 1], points[index], alpha));
			velocities?.insert(index, mix(velocities[index - 1], velocities[index], alpha));
		}
	}

	return {
		encode: (sequence) => join(sequence.Keypoints.map(keypoint.encode), []),
		decode: (components) => construct(orderTimes(split(components, width)).map(keypoint.decode)),
		align: (position, velocity, target) => {
			if (position.size() === target.size()) return;
			const [from, to] = [orderTimes(split(position, width)), split(target, width)];
			const velocities = split(velocity, width);
			pad(from, to, velocities);
			pad(to, from);
			join(from, position);
			join(velocities, velocity);
			join(to, target);
		},
		widen:
			widen &&
			((ends) => {
				const wide = widen(ends.reduce<K[]>((all, { Keypoints }) => [...all, ...Keypoints], []));
				return wide && createSequenceCodec(wide, construct);
			}),
	};
}

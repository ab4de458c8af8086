import type { Codec } from "./codec";

/** A codec for a keypoint, whose first component is its time. */
export interface KeypointCodec<K> extends Codec<K> {
	readonly width: number;
	/** The components of the point that the engine draws between two neighbours. */
	readonly between: (left: readonly number[], right: readonly number[], alpha: number) => number[];
	readonly widen?: (ends: readonly K[]) => KeypointCodec<K> | undefined;
}

export function mix(left: readonly number[], right: readonly number[], alpha: number): number[] {
	return left.map((component, index) => component + (right[index] - component) * alpha);
}

export const numberKeypointCodec: KeypointCodec<NumberSequenceKeypoint> = {
	width: 3,
	encode: (keypoint) => [keypoint.Time, keypoint.Value, keypoint.Envelope],
	decode: (c) => new NumberSequenceKeypoint(math.clamp(c[0], 0, 1), c[1], math.max(c[2], 0)),
	between: mix,
};

export function createColorKeypointCodec(color: Codec<Color3>): KeypointCodec<ColorSequenceKeypoint> {
	const colorOf = (c: readonly number[]): Color3 => color.decode([c[1], c[2], c[3]]);
	return {
		width: 4,
		encode: (keypoint) => [keypoint.Time, ...color.encode(keypoint.Value)],
		decode: (c) => new ColorSequenceKeypoint(math.clamp(c[0], 0, 1), colorOf(c)),
		// The engine draws a gradient in RGB, whatever space it is animated in.
		between: (left, right, alpha) => [
			left[0] + (right[0] - left[0]) * alpha,
			...color.encode(colorOf(left).Lerp(colorOf(right), alpha)),
		],
		widen: (ends) => {
			const wide = color.widen!(ends.map(({ Value }) => Value));
			return wide && createColorKeypointCodec(wide);
		},
	};
}

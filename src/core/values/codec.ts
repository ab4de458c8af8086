/** Every type that a spring or a tween can move. */
export type Animatable =
	| number
	| boolean
	| UDim
	| UDim2
	| Vector2
	| Vector3
	| Color3
	| CFrame
	| Rect
	| NumberRange
	| NumberSequence
	| ColorSequence
	| NumberSequenceKeypoint
	| ColorSequenceKeypoint
	| BrickColor
	| PhysicalProperties
	| Ray
	| Region3
	| Region3int16;

/** Turns a datatype into the doubles that curves work on, and back. */
export interface Codec<T = unknown> {
	/** Returns a new array. */
	readonly encode: (value: T) => number[];
	/** Gives a valid value for any finite components, however far they overshoot. */
	readonly decode: (components: readonly number[]) => T;
	/** Rewrites the three in place, so that a straight line from `position` to `target` is the right way to go. */
	readonly align?: (position: number[], velocity: number[], target: number[]) => void;
	/** The components of a change per second at `position`. A type without it takes no `force`. */
	readonly encodeRate?: (rate: T, position: readonly number[]) => number[];
	/** If any of a move's `ends` lies beyond what `decode` clamps to: the same codec, with a range that holds them. */
	readonly widen?: (ends: readonly (T & defined)[]) => Codec<T> | undefined;
}

/** A codec whose components are the datatype's own numbers, so that a rate encodes as a value does. */
export function linearCodec<T>(encode: Codec<T>["encode"], decode: Codec<T>["decode"]): Codec<T> {
	return { encode, decode, encodeRate: encode };
}

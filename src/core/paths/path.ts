//!optimize 2
import { TIME_TOLERANCE } from "../clock";
import type { Codec } from "../values/codec";

/** The components of a value and their change per second, in new arrays. */
export type MotionState = LuaTuple<[position: number[], velocity: number[]]>;

/**
 * One move of one value, as a function of the seconds since it began. A path knows nothing of frames, so the frame
 * rate cannot affect it, and pausing or seeking is only a choice of time.
 *
 * Its functions are closures, because Luau reads an upvalue faster than a field, and they run on every frame.
 */
export interface Path {
	/** Seconds; infinite for a move that never ends. */
	duration: number;
	/** What the value is from `duration` on. */
	final: unknown;
	/** For times before `duration`. */
	readonly valueAt: (time: number) => unknown;
	/** For times before `duration`. */
	readonly stateAt: (time: number) => MotionState;
	/** Absent for a number, and for a value that is only set. */
	readonly codec?: Codec;
	/** The components of `final`, where they are known. They keep what the datatype rounds away. */
	rest?: readonly number[];
	/** Whether it may show values beyond its codec's usual range, because one of its ends is. */
	isWide?: boolean;
}

/** The ends of a move of any type but a number, as components. */
export interface Course {
	readonly codec: Codec;
	/** That of the codec, or of a wider range. */
	readonly decode: Codec["decode"];
	readonly position: readonly number[];
	readonly velocity: readonly number[] | undefined;
	readonly goal: readonly number[];
	/** What `goal` encodes. */
	readonly target: unknown;
}

/** Where a move begins. No velocity means none. */
export type Origin = LuaTuple<[position: readonly number[], velocity: readonly number[] | undefined]>;

/** Seconds over which a velocity is carried into another colour space. Over less, float32 would round the change away. */
const CONVERSION_STEP = 1e-3;

/** By the same tolerance as the clock, which may start a path a rounding error before its time 0. */
export function isOver(path: Path, time: number): boolean {
	return time >= path.duration - TIME_TOLERANCE;
}

/** Where a path is and how fast it goes, in the components of `codec`. */
export function readState(path: Path, time: number, codec: Codec): Origin {
	const source = path.codec;
	if (isOver(path, time)) return $tuple((source === codec && path.rest) || codec.encode(path.final), undefined);

	const [position, velocity] = path.stateAt(time);
	if (source === codec || source === undefined) return $tuple(position, velocity);

	const here = codec.encode(source.decode(position));
	const ahead = codec.encode(source.decode(position.map((x, index) => x + velocity[index] * CONVERSION_STEP)));
	const converted = ahead.map((x, index) => (x - here[index]) / CONVERSION_STEP);
	return $tuple(here, converted);
}

export function readValue(path: Path, time: number): unknown {
	return isOver(path, time) ? path.final : path.valueAt(time);
}

const scratch = new Map<number, number[]>();

/** An array for `valueAt` to fill. Decoding is its last use, so all paths of one size share it. */
export function scratchOf(size: number): number[] {
	if (!scratch.has(size)) scratch.set(size, table.create(size, 0));
	return scratch.get(size)!;
}

//!optimize 2
import { TIME_TOLERANCE } from "../clock";
import type { Definition } from "../definitions/definition";
import type { Codec } from "../values/codec";
import { codecOf, encodeTarget } from "../values/codecs";
import { decayPath } from "./decay-path";
import { keyframesPath } from "./keyframes-path";
import { ComponentPath, isOver, NumberPath, Path, readState, readValue } from "./path";
import { numberSpringPath, springPath } from "./spring-path";
import { numberTweenPath, tweenPath } from "./tween-path";

/** A `start` replaces the position and keeps the velocity, so that it and a force give one path in either order. */
interface Launch<T> {
	readonly start?: T;
	readonly force?: T;
}

type Aim<P, T> = (path: P, target: T, previous: Path, time: number, carry: number, launch: Launch<T>) => void;

const NO_LAUNCH: Launch<never> = {};

/** Numbers are most of what is animated, so they go without arrays. */
const aimNumber: Aim<NumberPath, number> = (path, target, previous, time, carry, { start, force = 0 }) => {
	// `isOver`, written out, since every steer comes this way.
	if (time >= previous.duration - TIME_TOLERANCE) return path.aim(start ?? (previous.final as number), force, target);
	const [position, velocity] = previous.stateAt(time);
	path.aim(start ?? position[0], velocity[0] * carry + force, target);
};

/** The codec for a move with an end beyond the usual range. A move in flight is only read if it may be out there. */
function widen(codec: Codec, target: unknown, start: unknown, previous: Path, time: number): Codec | undefined {
	const origin = start ?? (previous.isWide || isOver(previous, time) ? readValue(previous, time) : undefined);
	return codec.widen!([target, origin] as defined[]);
}

const aimComponents: Aim<ComponentPath, unknown> = (path, target, previous, time, carry, { start, force }) => {
	const { codec } = path;
	const wide = codec.widen && widen(codec, target, start, previous, time);
	// It goes on from what is shown: a wider range would uncover an overshoot that was clamped.
	if (wide) start ??= readValue(previous, time);
	const { align, decode } = wide ?? codec;
	let goal = encodeTarget(codec, target);
	let [position, velocity] = readState(previous, time, codec);
	if (velocity && carry !== 1) velocity = velocity.map((component) => component * carry);
	if (start !== undefined) {
		position = codec.encode(start);
		if (velocity?.size() !== position.size()) velocity = undefined;
	}
	if (align) {
		const copies = [[...position], velocity ? [...velocity] : table.create(position.size(), 0), [...goal]];
		align(copies[0], copies[1], copies[2]);
		[position, velocity, goal] = copies;
	}
	if (force !== undefined) {
		const own = velocity;
		velocity = codec.encodeRate!(force, position).map((added, index) => added + (own ? own[index] : 0));
	}

	const origin = path.returns ? (start ?? readValue(previous, time)) : undefined;
	path.aim(position, velocity, goal, decode);
	if (codec.widen) path.isWide = wide !== undefined;
	path.final = path.returns ? origin : target;
	path.rest = path.returns ? position : goal;
};

/**
 * The path that a definition takes from wherever `previous` is at `time`.
 * `carry` scales the velocity, for a previous path that was not played at its own speed.
 */
export function planPath(
	definition: Exclude<Definition, { kind: "snap" }>,
	previous: Path,
	time: number,
	carry: number,
): Path {
	if (definition.kind === "keyframes")
		return keyframesPath(definition, (leg) => planPath(leg, previous, math.huge, 1));
	if (definition.kind === "decay") {
		const codec = codecOf(definition.velocity)!;
		const [position] = readState(previous, time, codec);
		return decayPath(definition, codec, definition.start === undefined ? position : codec.encode(definition.start));
	}
	if (typeIs(definition.target, "number")) {
		const path = definition.kind === "spring" ? numberSpringPath(definition) : numberTweenPath(definition);
		aimNumber(path, definition.target, previous, time, carry, definition as Launch<number>);
		return path;
	}
	const codec = codecOf(definition.target, definition.colorSpace)!;
	const path = definition.kind === "spring" ? springPath(definition, codec) : tweenPath(definition, codec);
	aimComponents(path, definition.target, previous, time, carry, definition);
	return path;
}

/** Makes a spring's or a tween's path begin again from where it is at `time`, for a new target. */
export function steerPath(path: Path, time: number, target: unknown): void {
	if (typeIs(target, "number")) aimNumber(path as NumberPath, target, path, time, 1, NO_LAUNCH);
	else aimComponents(path as ComponentPath, target, path, time, 1, NO_LAUNCH);
}

//!optimize 2
import { timingOf } from "../curves/timing";
import type { Definition, MoveDefinition } from "../definitions/definition";
import type { Codec } from "../values/codec";
import { codecOf, encodeTarget } from "../values/codecs";
import { decayPath } from "./decay-path";
import { keyframesPath } from "./keyframes-path";
import { isOver, Path, readState, readValue } from "./path";
import { numberSpringPath, springPath } from "./spring-path";
import { numberTweenPath, tweenPath } from "./tween-path";

/** A `start` replaces the position and keeps the velocity, so that it and a force give one path in either order. */
interface Launch<T> {
	readonly target: T;
	readonly start?: T;
	readonly force?: T;
}

/** Numbers are most of what is animated, so they go without arrays. */
function planNumber(definition: MoveDefinition, previous: Path, time: number, carry: number): Path {
	const { target, start, force } = definition as Launch<number>;
	let position = previous.final as number;
	let velocity = force ?? 0;
	if (!isOver(previous, time)) {
		const [positions, velocities] = previous.stateAt(time);
		position = positions[0];
		velocity += velocities[0] * carry;
	}
	if (start !== undefined) position = start;
	if (definition.kind === "spring") return numberSpringPath(definition, position, velocity, target);
	return numberTweenPath(definition, position, target);
}

/** The codec for a move with an end beyond the usual range. A move in flight is only read if it may be out there. */
function widen(codec: Codec, target: unknown, start: unknown, previous: Path, time: number): Codec | undefined {
	const origin = start ?? (previous.isWide || isOver(previous, time) ? readValue(previous, time) : undefined);
	return codec.widen!([target, origin] as defined[]);
}

function planComponents(definition: MoveDefinition, previous: Path, time: number, carry: number): Path {
	const { target, force } = definition as Launch<unknown>;
	let { start } = definition;
	const codec = codecOf(target, definition.colorSpace)!;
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

	const course = { codec, decode, position, velocity, goal, target };
	const path = definition.kind === "spring" ? springPath(definition, course) : tweenPath(definition, course);
	if (wide) path.isWide = true;
	if (definition.kind === "tween" && timingOf(definition.info).legs === 2) {
		// It reverses, and so ends where it began.
		path.final = start ?? readValue(previous, time);
		path.rest = position;
	}
	return path;
}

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
	if (typeIs(definition.target, "number")) return planNumber(definition, previous, time, carry);
	return planComponents(definition, previous, time, carry);
}

//!optimize 2
import { NEAR, oscillatorOf, timeToRest, velocityOf } from "../curves/spring";
import type { SpringDefinition } from "../definitions/spring";
import { Course, Path, scratchOf } from "./path";

export function numberSpringPath(spring: SpringDefinition, position: number, velocity: number, target: number): Path {
	const oscillator = oscillatorOf(spring.speed, spring.damper);
	const { decay, beat, weights } = oscillator;
	const growth = -decay;
	const distance = position - target;
	const drive = velocity + decay * distance;

	// The weights of curves/spring.ts, written out: a second call on each frame would cost a fifth more.
	let valueAt: (time: number) => number;
	if (beat === 0) {
		valueAt = (t) => target + math.exp(growth * t) * (distance + drive * t);
	} else if (spring.damper < 1) {
		valueAt = (t) =>
			target + math.exp(growth * t) * (distance * math.cos(beat * t) + (drive * math.sin(beat * t)) / beat);
	} else {
		valueAt = (t) => target + math.exp(growth * t) * (distance + (drive * (1 - math.exp(-beat * t))) / beat);
	}

	return {
		duration: timeToRest(oscillator, distance, velocity),
		final: target,
		valueAt,
		stateAt: (time) => {
			const [p, q] = weights(oscillator, time);
			return $tuple([target + p * distance + q * drive], [velocityOf(oscillator, p, q, distance, drive)]);
		},
	};
}

export function springPath(spring: SpringDefinition, course: Course): Path {
	const oscillator = oscillatorOf(spring.speed, spring.damper);
	const { decay, beat, restTime, weights } = oscillator;
	const { codec, decode, position, velocity, goal, target } = course;
	// The target, distance and drive of each component in turn, with zeros up to four components.
	const terms = table.create(12, 0);
	const four = scratchOf(4);
	const size = goal.size();
	let duration = 0;
	for (const n of $range(1, size)) {
		const distance = position[n - 1] - goal[n - 1];
		const rate = velocity ? velocity[n - 1] : 0;
		terms[3 * n - 3] = goal[n - 1];
		terms[3 * n - 2] = distance;
		terms[3 * n - 1] = rate + decay * distance;
		if (rate !== 0 || math.abs(distance) > NEAR)
			duration = math.max(duration, timeToRest(oscillator, distance, rate));
		else if (distance !== 0) duration = math.max(duration, restTime);
	}

	function positionAt(p: number, q: number, into: number[]): number[] {
		for (const n of $range(1, size)) into[n - 1] = terms[3 * n - 3] + p * terms[3 * n - 2] + q * terms[3 * n - 1];
		return into;
	}

	return {
		duration,
		final: target,
		rest: goal,
		codec,
		valueAt: (time) => {
			// The default damper's weights are cheaper than the call.
			let p: number, q: number;
			if (beat === 0) {
				p = math.exp(-decay * time);
				q = p * time;
			} else {
				[p, q] = weights(oscillator, time);
			}
			if (size > 4) return decode(positionAt(p, q, scratchOf(size)));
			// Positions, sizes and colours all fit in four, and a loop would cost them as much as its body.
			const [t, into] = [terms, four];
			into[0] = t[0] + p * t[1] + q * t[2];
			into[1] = t[3] + p * t[4] + q * t[5];
			into[2] = t[6] + p * t[7] + q * t[8];
			into[3] = t[9] + p * t[10] + q * t[11];
			return decode(into);
		},
		stateAt: (time) => {
			const [p, q] = weights(oscillator, time);
			const here = positionAt(p, q, table.create(size));
			return $tuple(
				here,
				here.map((_, i) => velocityOf(oscillator, p, q, terms[3 * i + 1], terms[3 * i + 2])),
			);
		},
	};
}

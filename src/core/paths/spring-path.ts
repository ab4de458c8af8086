//!optimize 2
import { NEAR, oscillatorOf, timeToRest, velocityOf } from "../curves/spring";
import type { SpringDefinition } from "../definitions/spring";
import type { Codec } from "../values/codec";
import { ComponentPath, NumberPath, scratchOf } from "./path";

export function numberSpringPath(spring: SpringDefinition): NumberPath {
	const oscillator = oscillatorOf(spring.speed, spring.damper);
	const { decay, beat, weights } = oscillator;
	const growth = -decay;
	let [target, distance, drive] = [0, 0, 0];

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

	const path: NumberPath = {
		duration: 0,
		final: 0,
		valueAt,
		stateAt: (time) => {
			const [p, q] = weights(oscillator, time);
			return $tuple([target + p * distance + q * drive], [velocityOf(oscillator, p, q, distance, drive)]);
		},
		aim: (position, velocity, to) => {
			path.final = target = to;
			distance = position - target;
			drive = velocity + decay * distance;
			path.duration = timeToRest(oscillator, distance, velocity);
		},
	};
	return path;
}

export function springPath(spring: SpringDefinition, codec: Codec): ComponentPath {
	const oscillator = oscillatorOf(spring.speed, spring.damper);
	const { decay, beat, restTime, weights } = oscillator;
	let { decode } = codec;
	// The target, distance and drive of each component in turn, with zeros up to four components.
	const terms = table.create(12, 0);
	const four = scratchOf(4);
	let size = 0;

	function positionAt(p: number, q: number, into: number[]): number[] {
		for (const n of $range(1, size)) into[n - 1] = terms[3 * n - 3] + p * terms[3 * n - 2] + q * terms[3 * n - 1];
		return into;
	}

	const path: ComponentPath = {
		duration: 0,
		final: 0,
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
			const position = positionAt(p, q, table.create(size));
			const velocity = position.map((_, i) => velocityOf(oscillator, p, q, terms[3 * i + 1], terms[3 * i + 2]));
			return $tuple(position, velocity);
		},
		aim: (position, velocity, target, decoder) => {
			decode = decoder;
			let duration = 0;
			size = target.size();
			for (const n of $range(1, size)) {
				const distance = position[n - 1] - target[n - 1];
				const rate = velocity ? velocity[n - 1] : 0;
				terms[3 * n - 3] = target[n - 1];
				terms[3 * n - 2] = distance;
				terms[3 * n - 1] = rate + decay * distance;
				if (rate !== 0 || math.abs(distance) > NEAR)
					duration = math.max(duration, timeToRest(oscillator, distance, rate));
				else if (distance !== 0) duration = math.max(duration, restTime);
			}
			path.duration = duration;
		},
	};
	return path;
}

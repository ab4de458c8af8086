import { Spring } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import { advance, forSeeds, frameConnections, step } from "../support";
import { ends, integrate, mountSpring, record } from "./kit";

describe("a spring", () => {
	for (const hz of [30, 60, 240]) {
		it(`is at the same place at ${hz} Hz`, () => {
			const spring = mountSpring({ start: 0, target: 1, damper: 2, speed: 2 * math.pi });
			advance(0.5, hz);
			expect(spring.value()).toBeCloseTo(0.5357, 4);
		});
	}

	it("agrees with an integrator in every regime, through interruptions and uneven frames", () => {
		forSeeds(60, (random) => {
			const spring = mountSpring({ start: 0 });
			let state = { x: 0, v: 0 };
			for (const _ of $range(1, 3)) {
				const damper = random.pick([0, 0.1, 0.7, 1 - 1e-9, 1, 1 + 1e-9, 1.5, 6]);
				const [target, force, speed] = [
					random.number(-100, 100),
					random.number(-300, 300),
					random.number(1, 20),
				];
				spring.update({ target, force, speed, damper });
				const [first, second] = [random.number(0.001, 0.1), random.number(0.001, 0.1)];
				step(first);
				step(second);
				state = integrate(state.x, state.v + force, target, speed, damper, first + second);
				expect(spring.value()).toBeCloseTo(state.x, 4);
			}
			spring.unmount();
		});
	});

	it("rests only when what is left of its way is too small to see", () => {
		forSeeds(40, (random) => {
			const [speed, damper] = [random.number(8, 30), random.pick([0.2, 0.6, 0.99, 1, 1.01, 3])];
			const force = random.pick([0, -1000 * speed, 400 * speed]);
			const spring = mountSpring({ start: 0, speed, damper });
			const playback = spring.update({ target: 1000, force });
			let frames = 0;
			for (; playback.status === "playing"; frames++) step();
			const { x, v } = integrate(0, force, 1000, speed, damper, frames / 60);
			expect(math.abs(x - 1000)).toBeLessThan(0.55);
			expect(math.abs(v / 60)).toBeLessThan(0.55);
			spring.unmount();
		});
	});

	for (const start of [0, 250]) {
		it(`holds exactly its target when it reports the end, from ${start}`, () => {
			const spring = mountSpring({ start });
			let atEnd: number | undefined;
			spring.update({ target: 100 }).onEnd(() => (atEnd = spring.value()));
			advance(1.05);
			expect(atEnd).toBe(100);
		});
	}

	for (const distance of [1e-9, 1, 1000]) {
		it(`has the same shape and length over a distance of ${distance}, then emits nothing`, () => {
			const spring = mountSpring({ start: 0 });
			const reports = ends(spring.update({ target: distance }));
			advance(0.2);
			expect(spring.value() / distance).toBeCloseTo(1 - 3 * math.exp(-2), 9);
			advance(0.75);
			expect(reports).toEqual([]);
			advance(0.1);
			expect(reports).toEqual([true]);

			const later = record(spring.binding);
			advance(1);
			expect(later).toEqual([]);
			expect(frameConnections()).toBe(0);
		});
	}

	it("carries on through a change of speed or a bare force, and keeps its other settings", () => {
		const spring = mountSpring({ start: 0, target: 100, speed: 5, damper: 0.5 });
		advance(0.2);
		spring.update({ speed: 30 });
		advance(0.05);
		spring.update({ force: 500 });
		advance(0.05);

		const slow = integrate(0, 0, 100, 5, 0.5, 0.2);
		const fast = integrate(slow.x, slow.v, 100, 30, 0.5, 0.05);
		expect(spring.value()).toBeCloseTo(integrate(fast.x, fast.v + 500, 100, 30, 0.5, 0.05).x, 5);
	});

	it("takes a position and a force in either order, and shows the position at once", () => {
		const [first, second] = [mountSpring({ start: 0 }), mountSpring({ start: 0 })];
		first.update({ start: 5 });
		expect(first.value()).toBe(5);
		first.update({ force: 40 });
		second.update({ force: 40 });
		second.update({ start: 5 });
		advance(0.1);
		expect(first.value()).toBeCloseTo(integrate(5, 40, 0, 10, 1, 0.1).x, 6);
		expect(second.value()).toBe(first.value());
	});

	it("waits out a delay that ends between two frames", () => {
		const spring = mountSpring({ start: 0, target: 1, delay: 0.25 });
		step(0.2);
		expect(spring.value()).toBe(0);
		step(0.2);
		expect(spring.value()).toBeCloseTo(integrate(0, 0, 1, 10, 1, 0.15).x, 6);
	});

	it("survives a frame of an hour, and no speed at all", () => {
		const stiff = mountSpring({ start: 0, target: 1, speed: 1e6, damper: 0.3 });
		const slack = mountSpring({ start: 0, target: 1, speed: 0, force: 2 });
		step(3600);
		expect(stiff.value()).toBe(1);
		expect(slack.value()).toBe(7200);
	});
});

describe("Spring", () => {
	it("is plain data with its defaults filled in", () => {
		expect(Spring({ target: 1 })).toEqual({ kind: "spring", target: 1, speed: 10, damper: 1 });
	});

	const mistakes: Array<[object, string]> = [
		[{ target: 0 / 0 }, "Spring: target must be finite, but is NaN"],
		[{ target: new Vector2(math.huge, 0) }, "Spring: target must be finite, but is Vector2("],
		[{ target: "far" }, 'Spring: target must be of a type that can be animated, but is "far"'],
		[{ target: 1, speed: -1 }, "Spring: speed must be a finite number of 0 or more, but is -1"],
		[{ target: 1, damper: math.huge }, "Spring: damper must be a finite number of 0 or more, but is inf"],
		[{ target: 1, delay: -2 }, "Spring: delay must be"],
		[{ target: 1, start: new UDim2() }, "Spring: start must be a number, but is a UDim2"],
		[{ target: true, force: true }, "Spring: true cannot be given a force"],
		[{ target: 1, damping: 1 }, 'Spring: unknown option "damping"'],
		[{ target: 1, colorSpace: "hsv" }, 'colorSpace must be one of "cieluv", "oklab", "srgb", but is "hsv"'],
	];
	for (const [config, message] of mistakes) {
		it(`says: ${message}`, () => expect(() => Spring(config as never)).toThrow(message));
	}
});

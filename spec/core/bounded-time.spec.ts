import { Snap, Spring, Tween, useAnimation, useSequenceAnimation } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import { advance, frameConnections, step, takeWarnings } from "../support";
import { ends, linear, mountGroup, mountSpring, record } from "./kit";

const to = (target: number, time = 1) => Tween({ target, info: linear(time) });

describe("a loop that is taken far ahead", () => {
	/** Up in 1 s and down in 0.5 s. */
	function mountLoop(loop: boolean | number = true) {
		let calls = 0;
		const steps = [
			{ timestamp: 0, x: to(1), call: () => calls++ },
			{ after: true, x: to(0, 0.5) },
		] as const;
		const { play, value } = mountGroup({ go: useSequenceAnimation(steps, { loop }) });
		return { playback: play("go"), value, calls: () => calls };
	}

	it("is where playing would have taken it after a seek, and plays on", () => {
		const { playback, value } = mountLoop();
		playback.seek(1.5e9 + 0.25);
		expect(value()).toBeCloseTo(0.25, 5);
		step(1);
		expect(value()).toBeCloseTo(0.5, 5);
		playback.seek(3.75);
		expect(value()).toBeCloseTo(0.75, 5);
	});

	it("agrees with playing when its first cycle is unlike the rest", () => {
		const steps = [
			{ timestamp: 0, x: Spring({ target: 5000, speed: 30, damper: 0.7 }) },
			{ after: true, x: to(4000, 0.3) },
		] as const;
		const go = useSequenceAnimation(steps, { loop: true });
		const [played, sought] = [mountGroup({ go }), mountGroup({ go })];
		played.play("go");
		advance(400, 1);
		sought.play("go").seek(400);
		expect(sought.value()).toBeCloseTo(played.value(), 4);
	});

	it("keeps up with any speed, and runs only a few calls in each frame", () => {
		const { playback, value, calls } = mountLoop();
		playback.speed = 1e7;
		step(0.015 + 0.25e-7);
		expect(value()).toBeCloseTo(0.25, 5);
		advance(0.5);
		expect(calls()).toBeLessThan(31 * 5);
	});

	it("comes through a frame that plays thirty years", () => {
		const { playback, value } = mountLoop();
		// Not by the frame's length alone, as the virtual clock is shared and would lose its precision for later specs.
		playback.speed = 1e5;
		step(9e3 + 1.25e-5);
		expect(value()).toBeCloseTo(0.5, 5);
	});

	it("ends after its last cycle, however many there are", () => {
		const { playback, value } = mountLoop(1e9);
		const reports = ends(playback);
		playback.seek(1.5e9 - 0.25);
		step(0);
		expect([reports, math.round(value() * 1e4)]).toEqual([[], 5000]);
		playback.seek(1e10);
		step();
		expect([reports, value(), frameConnections()]).toEqual([[true], 0, 0]);
	});

	it("stays finite and goes on at the largest seek and speed", () => {
		const { playback, value } = mountLoop();
		playback.seek(1e308);
		playback.speed = 1e308;
		advance(3, 10);
		playback.speed = 1;
		const before = value();
		step(0.1);
		expect([playback.status, value() >= 0 && value() <= 1, value() !== before]).toEqual(["playing", true, true]);
	});

	it("takes cycles and repeats of next to no time", () => {
		const blink = useSequenceAnimation([{ after: 1e-12, x: Snap({ target: 1 }) }], { loop: true });
		const flicker = useAnimation({ x: Tween({ target: 1, info: linear(1e-6, 2 ** 31 - 1, true) }) });
		const [first, second] = [mountGroup({ blink }), mountGroup({ flicker })];
		first.play("blink");
		second.play("flicker");
		step(1e4);
		expect([first.value(), second.value()]).toEqual([1, 0]);
	});
});

describe("a replay", () => {
	function replayForEver(immediate = false) {
		const spring = mountSpring({ start: 0 });
		let plays = 0;
		const again = (): void => {
			spring.update({ target: ++plays % 2 }, immediate).onEnd(again);
		};
		again();
		return { ...spring, again, plays: () => plays };
	}

	it("that onEnd always asks for ends with an unmount", () => {
		const { unmount, plays } = replayForEver();
		advance(2.5);
		expect(plays()).toBe(3);
		unmount();
		const atUnmount = plays();
		advance(1);
		expect([plays(), frameConnections()]).toEqual([atUnmount, 0]);
	});

	it("that follows an unmount still tells its own listener", () => {
		const { update, unmount } = mountSpring({ start: 0 });
		let reports = new Array<boolean>();
		update({ target: 1 }).onEnd(() => (reports = ends(update({ target: 0 }))));
		unmount();
		expect(reports).toEqual([false]);
	});

	const warning = [expect.stringContaining("keep starting plays that end at once")];

	it("that lands at once goes on in the next frame, with a warning", () => {
		const { plays } = replayForEver(true);
		const atStart = plays();
		step();
		expect([plays() > atStart, plays() < 500, takeWarnings()]).toEqual([true, true, warning]);
	});

	it("lets the frame end when two of them interrupt each other", () => {
		const { again, plays } = replayForEver();
		again();
		advance(0.1);
		expect([plays() < 2000, takeWarnings()]).toEqual([true, warning]);
	});

	it("lets the frame end when a first step's call asks for it", () => {
		let calls = 0;
		const go = useSequenceAnimation([{ timestamp: 0, x: to(1), call: () => again() }]);
		const { play } = mountGroup({ go });
		const again = (): void => {
			if (++calls < 1000) play("go");
		};
		again();
		expect([calls < 100, takeWarnings()]).toEqual([true, warning]);
		calls = 1000;
	});
});

describe("a spring over a long way", () => {
	for (const damper of [0.5, 1, 2]) {
		it(`moves a counter by less than 1 in its last frame, with a damper of ${damper}`, () => {
			const counter = mountSpring({ start: 0, target: 1e6, damper });
			const point = mountSpring({ start: Vector2.zero, target: new Vector2(1, 1e6), damper });
			const [counts, points] = [record(counter.binding), record(point.binding)];
			advance(7);
			expect([counts.pop(), points.pop()!.Y]).toEqual([1e6, 1e6]);
			expect(math.abs(1e6 - counts.pop()!)).toBeLessThan(1);
			expect(math.abs(1e6 - points.pop()!.Y)).toBeLessThan(1);
		});
	}

	it("stays finite at any speed and damper", () => {
		for (const settings of [{ damper: 1e200 }, { speed: 1e200 }, { speed: 1e200, damper: 1e200 }]) {
			const spring = mountSpring({ start: 0, target: 1, ...settings });
			spring.update({ target: 2 });
			step();
			expect(spring.value() >= 0 && spring.value() <= 2).toBe(true);
		}
	});
});

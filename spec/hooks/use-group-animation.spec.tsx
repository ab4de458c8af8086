import { Snap, Spring, Tween, useAnimation, useGroupAnimation, useSequenceAnimation } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { ends, integrate, linear, listen, record } from "../core/kit";
import { act, advance, forSeeds, frameConnections, render, renderHook, step } from "../support";

const to = (target: number, time = 1) => Tween({ target, info: linear(time) });

const STATES = {
	enable: useAnimation({ x: to(1), y: to(10) }),
	disable: useAnimation({ x: to(0) }),
	spring: useAnimation({ x: Spring({ target: -1 }) }),
	spin: useAnimation({ y: Tween({ target: 360, info: linear(1, -1) }) }),
	swap: useAnimation({ image: Snap({ target: "rbxassetid://2" }) }),
	sequence: useSequenceAnimation([
		{ timestamp: 0.8, y: to(10), image: Snap({ target: "rbxassetid://3" }) },
		{ timestamp: 0, x: to(1) },
		{ timestamp: 0.5, x: Spring({ target: 0 }) },
	]),
};
const DEFAULTS = { x: 0, y: 0, image: "rbxassetid://1" };
type Name = keyof typeof STATES;

function mount() {
	const hook = renderHook(() => useGroupAnimation(STATES, DEFAULTS));
	const [values, play, stop] = hook.result.current;
	return { ...hook, values, play, stop, xy: () => [values.x.getValue(), values.y.getValue()] };
}

describe("useGroupAnimation", () => {
	it("writes a state to instances with no render, before it reports the end", () => {
		const { values, play, renders } = mount();
		const frame = render(<frame key="Box" Rotation={values.y} />).find("Box");
		let atEnd: number | undefined;
		play("enable").onEnd(() => (atEnd = frame.Rotation));
		advance(1);
		expect([atEnd, renders()]).toEqual([10, 1]);
	});

	it("ends an interrupted state once, and lets the values that are not taken over finish", () => {
		const { play, xy } = mount();
		const first = ends(play("enable"));
		step(0.5);
		const second = ends(play("disable"));
		expect([first, second]).toEqual([[false], []]);
		step(0.5);
		expect(xy()).toEqual([0.25, 10]);
		step(0.5);
		expect([first, second]).toEqual([[false], [true]]);
	});

	it("does not wait for a move that it inherited, but stops it with the rest", () => {
		const { play, stop, xy } = mount();
		play("enable");
		const reports = ends(play("swap"));
		step(0.25);
		expect(reports).toEqual([true]);
		stop();
		step(0.25);
		expect([xy(), frameConnections()]).toEqual([[0.25, 2.5], 0]);
	});

	it("stops an endless move that the new state does not take over", () => {
		const { play, xy } = mount();
		play("spin");
		step(1.25);
		play("disable");
		advance(1);
		expect([xy(), frameConnections()]).toEqual([[0, 90], 0]);
	});

	it("hands a tween's velocity to a spring, but not a paused one's", () => {
		for (const velocity of [1, 0]) {
			const { play, xy } = mount();
			const playback = play("enable");
			step(0.5);
			if (velocity === 0) playback.pause();
			play("spring");
			step(0.1);
			expect(xy()[0]).toBeCloseTo(integrate(0.5, velocity, -1, 10, 1, 0.1).x, 6);
		}
	});

	it("restarts the current state when it is played again", () => {
		const { play, xy } = mount();
		const first = ends(play("enable"));
		step(0.5);
		play("enable");
		step(0.5);
		expect([first, xy()]).toEqual([[false], [0.75, 7.5]]);
	});

	it("finishes once for a state that is already reached", () => {
		const { play } = mount();
		play("spring", true);
		const [opened, closed] = [ends(play("enable")), ends(play("spring"))];
		advance(2);
		expect([opened, closed]).toEqual([[false], [true]]);
	});

	it("lands every value, and every step of a sequence, when immediate", () => {
		const { play, values, xy } = mount();
		expect(play("sequence", true).status).toBe("finished");
		expect([xy(), values.image.getValue(), frameConnections()]).toEqual([[0, 10], "rbxassetid://3", 0]);
	});

	it("sets a Snap within the call, and only once", () => {
		const { play, values } = mount();
		const written = record(values.image);
		play("swap");
		expect(written).toEqual(["rbxassetid://2"]);
		advance(0.1);
		expect(written).toEqual(["rbxassetid://2"]);
	});

	it("uses the definitions of the latest render", () => {
		const hook = renderHook((x: number) => useGroupAnimation({ go: useAnimation({ x: to(x) }) }, { x: 0 }), 1);
		const [values, play] = hook.result.current;
		hook.rerender(7);
		play("go", true);
		expect(values.x.getValue()).toBe(7);
	});

	it("plays the state option on mount and when it changes", () => {
		const hook = renderHook((state: Name) => useGroupAnimation(STATES, DEFAULTS, { state }), "enable" as Name);
		const [{ x }] = hook.result.current;
		step(0.25);
		hook.rerender("enable");
		step(0.25);
		expect(x.getValue()).toBe(0.5);
		hook.rerender("disable");
		step(0.5);
		expect(x.getValue()).toBe(0.25);
	});

	it("lets a binding's listener play another state in the middle of a landing", () => {
		const { play, values, xy } = mount();
		listen(values.x, (x) => x === 1 && play("disable", true));
		play("enable", true);
		expect(xy()).toEqual([0, 10]);
	});

	it("ends every play once and comes to rest, after any run of plays and controls", () => {
		const names: Name[] = ["enable", "disable", "spring", "spin", "swap", "sequence"];
		forSeeds(60, (random) => {
			const { play, stop, xy, unmount } = mount();
			const playbacks = [play("enable")];
			const reports = [ends(playbacks[0])];
			for (const _ of $range(1, 40)) {
				const playback = random.chance(0.8) ? playbacks[playbacks.size() - 1] : random.pick(playbacks);
				const another = () => {
					const started = play(random.pick(names), {
						immediate: random.chance(0.2),
						reset: random.chance(0.2),
					});
					playbacks.push(started);
					reports.push(ends(started));
				};
				const actions: Array<() => unknown> = [
					another,
					another,
					() => playback.onEnd((finished) => finished && another()),
					() => playback.pause(),
					() => playback.resume(),
					() => playback.cancel(),
					() => playback.finish(),
					stop,
				];
				random.pick(actions)();
				step(random.pick([0, 1 / 240, 1 / 60, 0.3, 5]));
				expect(xy().every((value) => math.abs(value) <= 360)).toBe(true);
			}
			play("enable");
			advance(1);
			expect([xy(), frameConnections()]).toEqual([[1, 10], 0]);
			reports.forEach((report, index) => expect(report).toEqual([playbacks[index].status === "finished"]));
			unmount();
		});
	});
});

describe("a sequence", () => {
	for (const hz of [1, 7, 60]) {
		it(`starts each step exactly at its timestamp at ${hz} Hz`, () => {
			const { play, xy } = mount();
			play("sequence");
			advance(0.9, hz);
			expect(xy()[0]).toBeCloseTo(integrate(0.5, 1, 0, 10, 1, 0.4).x, 6);
			expect(xy()[1]).toBeCloseTo(1, 6);
		});
	}

	it("gives the same trace each time with reset", () => {
		const { play, values } = mount();
		const [first, second] = [1, 2].map(() => {
			const trace = record(values.x);
			play("sequence", { reset: true });
			advance(2);
			return [...trace];
		});
		expect(first.size()).toBeGreaterThan(60);
		expect(second).toEqual(first);
	});

	it("never runs a step that comes after an interruption", () => {
		const { play, values, xy } = mount();
		play("sequence");
		advance(0.5);
		play("disable");
		advance(2);
		expect([xy(), values.image.getValue()]).toEqual([[0, 0], DEFAULTS.image]);
	});
});

describe("playAnimation in a render body", () => {
	function useToggle(enabled: boolean) {
		const [values, play] = useGroupAnimation(STATES, DEFAULTS);
		return { values, play, playback: enabled ? play("enable") : play("disable", true) };
	}

	it("plays a new state, and takes a repeat for no restart", () => {
		const hook = renderHook(useToggle, true);
		const { values, playback } = hook.result.current;
		step(0.5);
		hook.rerender(true);
		step(0.5);
		expect([values.x.getValue(), playback.status]).toEqual([1, "finished"]);
		hook.rerender(false);
		expect([values.x.getValue(), frameConnections()]).toEqual([0, 0]);
	});

	it("leaves a later call from an event a restart", () => {
		const { play, playback } = renderHook(useToggle, true).result.current;
		play("enable");
		expect(playback.status).toBe("interrupted");
	});

	it("works from a descendant's render too", () => {
		const { play, xy } = mount();
		act(() => renderHook(() => play("enable")));
		step(0.5);
		expect(xy()).toEqual([0.5, 5]);
	});

	it("starts nothing from a render that fails", () => {
		const broken = () => {
			const [, play] = useGroupAnimation(STATES, DEFAULTS);
			play("spin");
			error("broken render");
		};
		expect(() => renderHook(broken)).toThrow("broken render");
		expect(frameConnections()).toBe(0);
	});
});

describe("bad input to a group", () => {
	it("is named at the play, and leaves the running state as it was", () => {
		const states = { ...STATES, typo: useAnimation({ x: to(5), z: to(1) }), size: useAnimation({ image: to(1) }) };
		const [values, play] = renderHook(() => useGroupAnimation(states as typeof STATES, DEFAULTS)).result.current;
		const reports = ends(play("enable"));
		const bad = (name: string) => () => play(name as Name);
		expect(bad("open")).toThrow('useGroupAnimation: there is no state "open"; the states are "disable", "enable"');
		expect(bad("typo")).toThrow('state "typo" animates "z", which has no default; the keys are "image", "x", "y"');
		expect(bad("size")).toThrow('state "size" animates "image" to a number, but its default is a string');
		expect(() => play("disable", { instant: true } as never)).toThrow('unknown option "instant"');
		step(1);
		expect([values.x.getValue(), reports]).toEqual([1, [true]]);
	});

	it("is named at once in the defaults", () => {
		const withDefaults = (defaults: object) => () => renderHook(() => useGroupAnimation({}, defaults));
		expect(withDefaults({ size: Spring({ target: 1 }) })).toThrow('the default of "size" must be a plain value');
	});

	it("is named at once in a state", () => {
		expect(() => useAnimation({ x: 1 } as never)).toThrow('useAnimation: "x" must be a definition');
		expect(() => useSequenceAnimation([{ timestamp: 0 }, { timestamp: -1 }])).toThrow(
			"timestamp of step 2 must be",
		);
		expect(() => Snap({} as never)).toThrow("Snap: target is missing");
	});
});

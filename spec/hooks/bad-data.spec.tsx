import * as Flowstate from "@rbxts/flowstate";
import {
	AnimationGroup,
	Decay,
	Definition,
	Keyframes,
	MotionProvider,
	Snap,
	Spring,
	Tween,
	useAnimation,
	useGroupAnimation,
	useSequenceAnimation,
	useSpring,
	useSpringValue,
	useTransparencyModifier,
	useTweenValue,
} from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React, { createBinding } from "@rbxts/react";
import { warnOnce } from "../../src/core/checks/warn-once";
import { ends, linear, mountSpring, record } from "../core/kit";
import { advance, frameConnections, render, renderHook, step, takeWarnings } from "../support";
import { mountFrame } from "./instance-kit";

const NAN = 0 / 0;

function expectWarnings(...parts: string[]) {
	expect(takeWarnings()).toEqual(parts.map((part) => expect.stringContaining(part)));
}

describe("a value hook that is given bad data", () => {
	it("holds, warns once, and follows again when the target is finite", () => {
		const hook = renderHook((target: number) => useSpringValue({ target }), 0.5);
		const seen = record(hook.result.current);
		for (const bad of [NAN, math.huge, NAN, -math.huge]) {
			hook.rerender(bad);
			step();
		}
		expect([seen, frameConnections()]).toEqual([[], 0]);
		expectWarnings("useSpringValue: target must be finite, but is NaN");
		hook.rerender(1);
		advance(2);
		expect(hook.result.current.getValue()).toBe(1);
	});

	it("begins on zeros if its first target is bad, and blames the target", () => {
		const hook = renderHook((x: number) => useTweenValue({ target: UDim2.fromScale(x, 1), info: linear() }), NAN);
		expect(hook.result.current.getValue()).toEqual(UDim2.fromScale(0, 1));
		expectWarnings("useTweenValue: target must be finite");
		hook.rerender(0.5);
		step(1);
		expect(hook.result.current.getValue()).toEqual(UDim2.fromScale(0.5, 1));
		expect(() => renderHook(() => useTweenValue({ target: "far" as never, info: linear() }))).toThrow(
			"useTweenValue: target must be of a type",
		);
	});

	it("has a finite first value for every datatype", () => {
		const firstOf = (target: Flowstate.Animatable) =>
			renderHook(() => useSpringValue({ target })).result.current.getValue();
		expect(firstOf(new Vector3(1, NAN, math.huge))).toEqual(new Vector3(1, 0, 0));
		expect(firstOf(new Color3(1, NAN, 0))).toEqual(new Color3(1, 0, 0));
		expect(firstOf(new CFrame(1, NAN, 3))).toEqual(new CFrame(1, 0, 3));
		expectWarnings("target must be finite");
	});

	it("begins on its target if its start is bad", () => {
		expect(mountSpring({ start: NAN, target: 4 }).value()).toBe(4);
		expectWarnings("useSpring: start must be finite");
	});

	it("lets a move finish while a binding target is bad", () => {
		const [target, setTarget] = createBinding(0);
		const value = renderHook(() => useTweenValue({ target, info: linear() })).result.current;
		setTarget(1);
		step(0.5);
		setTarget(NAN);
		step(0.25);
		setTarget(NAN);
		step(1);
		expect(value.getValue()).toBe(1);
		setTarget(3);
		step(0.5);
		expect(value.getValue()).toBe(2);
		expectWarnings("target must be finite");
	});

	it("keeps its last good settings, and still goes to a good target", () => {
		const hook = renderHook(
			([target, time]: number[]) => useTweenValue({ target, info: linear(time), delay: time }),
			[0, 1],
		);
		hook.rerender([1, -1]);
		hook.rerender([4, -2]);
		step(1.5);
		expect(hook.result.current.getValue()).toBe(2);
		expectWarnings("delay must be", "info.Time must be");
	});

	it("throws for a bad update, but not for one in a render", () => {
		const spring = mountSpring({ start: 1 });
		expect(() => spring.update({ target: NAN })).toThrow("useSpring: target must be finite");
		const { result } = renderHook(() => {
			const [, update] = useSpring({ start: 1 });
			return update({ target: NAN }).status;
		});
		expect([result.current, frameConnections()]).toEqual(["cancelled", 0]);
		expectWarnings("useSpring: target must be finite");
	});
});

describe("a state that is made in a render from bad data", () => {
	function mountState(define: (n: number) => Definition<number>, first: number) {
		const hook = renderHook((n: number) => {
			const go = useAnimation({ x: define(n), y: Tween({ target: 1, info: linear() }) });
			return useGroupAnimation({ go }, { x: 5, y: 0 }, { state: "go" });
		}, first);
		const [{ x, y }, play, stop] = hook.result.current;
		return { set: hook.rerender, play, stop, values: () => [x.getValue(), y.getValue()] };
	}

	const destinations: Record<string, (n: number) => Definition<number>> = {
		Spring: (target) => Spring({ target }),
		Tween: (target) => Tween({ target, info: linear() }),
		Snap: (target) => Snap({ target }),
		Keyframes: (last) => Keyframes({ values: [0, last], duration: 1 }),
		Decay: (n) => Decay({ velocity: n - 5, timeConstant: 1, min: 7, max: 7 }),
	};
	for (const [name, define] of pairs(destinations)) {
		it(`holds the value of a ${name}, moves the others, and follows once it is finite`, () => {
			const state = mountState(define, NAN);
			advance(2);
			state.set(math.huge);
			expect(state.values()).toEqual([5, 1]);
			expectWarnings(`${name}: `);
			state.set(7);
			advance(12, 4);
			expect([state.values(), frameConnections()]).toEqual([[7, 1], 0]);
		});
	}

	it("recovers within the play, which waits for the recovered value", () => {
		const state = mountState(destinations.Tween, NAN);
		const reports = ends(state.play("go"));
		step(0.5);
		state.set(7);
		step(0.5);
		expect([state.values(), reports]).toEqual([[6, 1], []]);
		step(0.5);
		expect([state.values(), reports]).toEqual([[7, 1], [true]]);
		expectWarnings("Tween: target must be finite");
	});

	it("stays stopped", () => {
		const state = mountState(destinations.Tween, NAN);
		state.stop();
		state.set(7);
		step(1);
		expect(state.values()).toEqual([5, 0]);
		expectWarnings("Tween: target must be finite");
	});

	const settings: Record<string, (n: number) => Definition<number>> = {
		"Spring: speed": (speed) => Spring({ target: 7, speed }),
		"Spring: delay": (delay) => Spring({ target: 7, delay }),
		"Tween: info.Time": (time) => Tween({ target: 7, info: linear(time) }),
		"Keyframes: duration": (duration) => Keyframes({ values: [0, 7], duration }),
		"Keyframes: time 2": (time) => Keyframes({ values: [0, 7], times: [0, time], duration: 1 }),
	};
	for (const [name, define] of pairs(settings)) {
		it(`reaches its target in spite of a bad ${name}`, () => {
			const state = mountState(define, -1);
			state.set(NAN);
			advance(2);
			expect(state.values()).toEqual([7, 1]);
			expectWarnings(name);
		});
	}

	it("plays a sequence with a bad timestamp and loop once, from the start", () => {
		const hook = renderHook(() => {
			const steps = [{ timestamp: NAN, x: Tween({ target: 1, info: linear() }) }] as const;
			return useGroupAnimation({ go: useSequenceAnimation(steps, { loop: 0 }) }, { x: 0 }, { state: "go" });
		});
		step(1);
		expect([hook.result.current[0].x.getValue(), frameConnections()]).toEqual([1, 0]);
		expectWarnings("the timestamp of step 1", "loop must be");
	});

	it("has zeros for a bad default, until that is good", () => {
		const hook = renderHook((x: number) => useGroupAnimation({}, { x }), NAN);
		const [{ x }] = hook.result.current;
		expect(x.getValue()).toBe(0);
		hook.rerender(3);
		hook.rerender(4);
		expect(x.getValue()).toBe(3);
		expectWarnings('the default of "x" must be finite');
	});
});

describe("a component that is given bad data", () => {
	it("keeps its last good time scale", () => {
		let timeScale = 0;
		function Reader() {
			timeScale = Flowstate.useMotionPolicy().timeScale;
			return <></>;
		}
		const tree = (scale: number) => (
			<MotionProvider timeScale={scale}>
				<Reader />
			</MotionProvider>
		);
		const view = render(tree(NAN));
		const seen = [NAN, 2, -1, math.huge, 3].map((scale) => {
			view.rerender(tree(scale));
			return timeScale;
		});
		expect(seen).toEqual([1, 2, 2, 2, 3]);
		expectWarnings("MotionProvider: timeScale must be");
	});

	it("plays its group with no stagger", () => {
		const go = useAnimation({ x: Tween({ target: 1, info: linear() }) });
		const Card = () => <frame key="Card" Rotation={useGroupAnimation({ go }, { x: 0 })[0].x} />;
		const view = render(
			<AnimationGroup state="go" stagger={NAN}>
				<Card />
			</AnimationGroup>,
		);
		step(0.5);
		expect(view.find("Card").Rotation).toBe(0.5);
		expectWarnings("AnimationGroup: stagger must be");
	});
});

describe("useTransparencyModifier, given bad data", () => {
	it("keeps the last good modifier and transparency of its bindings", () => {
		const [modifier, setModifier] = createBinding(0.5);
		const [own, setOwn] = createBinding(0.5);
		const faded = renderHook(() => useTransparencyModifier(modifier)(own)).result.current;
		const seen = record(faded);
		setModifier(NAN);
		setOwn(NAN);
		setModifier(0);
		expect(seen).toEqual([0.75, 0.75, 0.5]);
		expectWarnings("the modifier must be", "a transparency must be");
	});

	it("keeps the last good plain modifier, and counts a bad plain transparency as 0", () => {
		const hook = renderHook((modifier: number) => useTransparencyModifier(modifier)(NAN), 0.25);
		hook.rerender(NAN);
		expect(hook.result.current.getValue()).toBe(0.25);
		expectWarnings("a transparency must be", "the modifier must be");
	});
});

describe("an instance hook that is given bad data", () => {
	it("holds the bad value, and moves the others", () => {
		const { frame, set } = mountFrame(
			([Rotation, BackgroundTransparency]: number[]) => [
				Flowstate.useResponseMotion(true, { active: { Rotation, BackgroundTransparency }, inactive: {} }),
			],
			[10, 0],
		);
		set([NAN, 1]);
		advance(1);
		expect([frame.Rotation, frame.BackgroundTransparency]).toEqual([10, 1]);
		set([20, 1]);
		advance(1);
		expect(frame.Rotation).toBe(20);
		expectWarnings("useResponseMotion: active.Rotation must be finite");
	});

	it("reveals with a recipe that was made in the render from bad numbers", () => {
		const { frame } = mountFrame(
			() => [Flowstate.usePresenceMotion(true, Flowstate.createSurfaceRevealRecipe(NAN, -1))],
			{},
		);
		expect(frame.BackgroundTransparency).toBe(1);
		advance(1);
		expect([frame.BackgroundTransparency, frame.Position]).toEqual([0, new UDim2()]);
		expectWarnings("offsetY must be", "duration must be");
	});

	it("leaves out a recipe's bad definition and duration, and takes them up when they are good", () => {
		const { frame, set } = mountFrame((n: number) => {
			const values = { Rotation: Spring({ target: n }), BackgroundTransparency: 0.5 };
			return [Flowstate.usePresenceMotion(true, { reveal: { values, intent: { duration: n } } })];
		}, NAN);
		advance(1);
		expect([frame.Rotation, frame.BackgroundTransparency]).toEqual([0, 0.5]);
		set(2);
		advance(2);
		expect(frame.Rotation).toBe(2);
		expectWarnings("Spring: target must be finite", "config.reveal.intent.duration must be");
	});

	it("makes a plain curve of an easing that is given a bad number in a render", () => {
		const { back, bezier, elastic } = Flowstate.Easing;
		const { result } = renderHook(() => [back(NAN, "In"), elastic(0), bezier(2, 0, 1, 1)].map((ease) => ease(0.3)));
		expect(result.current).toEqual([back(undefined, "In")(0.3), elastic()(0.3), 0.3]);
		expectWarnings("overshoot must be", "amplitude must be", "x1 must be");
	});

	it("interpolates in a render to the end that is good", () => {
		const { interpolateMotionValue: mix } = Flowstate;
		const { result } = renderHook(() => [mix(1, 2, NAN), mix(NAN, 2, 0.5), mix(1, NAN, 0.5)]);
		expect(result.current).toEqual([1, 2, 1]);
		expectWarnings("alpha must be", "from must be", "to must be");
	});
});

it("stops warning when there have been too many different problems", () => {
	for (const index of $range(1, 2000)) warnOnce("Spec", `problem ${index}`);
	const warnings = takeWarnings();
	expect([warnings.size(), warnings.pop()]).toEqual([501, expect.stringContaining("no more are shown")]);
});

import { Animatable, useSpring, useSpringValue, useTween, useTweenValue } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import { createBinding, useEffect } from "@rbxts/react";
import { ends, integrate, linear, mountSpring, mountTween } from "../core/kit";
import { advance, forSeeds, frameConnections, renderHook, step } from "../support";

describe("useSpring and useTween", () => {
	it("animate with no render, and return the same three things on every render", () => {
		const { result, binding, update, stop, renders, rerender } = mountSpring({ start: 0, target: 1 });
		advance(2);
		expect(renders()).toBe(1);
		rerender();
		const [sameBinding, sameUpdate, sameStop] = result.current;
		expect([sameBinding === binding, sameUpdate === update, sameStop === stop]).toEqual([true, true, true]);
	});

	it("follow a target when its value changes, and not when it is only built again", () => {
		const hook = renderHook(
			(x: number) => useTween({ start: new UDim2(), target: UDim2.fromOffset(x, 0), info: linear() }),
			100,
		);
		const [binding] = hook.result.current;
		step(0.5);
		hook.rerender(100);
		step(0.25);
		expect(binding.getValue().X.Offset).toBe(75);
		hook.rerender(175);
		step(0.5);
		expect(binding.getValue().X.Offset).toBe(125);
	});

	it("keep what update gave through a render that changes nothing", () => {
		const tween = renderHook(() => useTween({ start: 0, target: 1, info: linear() }));
		const [binding, update] = tween.result.current;
		update({ target: 8, info: linear(4) });
		tween.rerender();
		update({});
		step(1);
		expect(binding.getValue()).toBe(2);
	});

	it("apply a speed from a later render to the move in flight", () => {
		const hook = renderHook((speed: number) => useSpring({ start: 0, target: 100, speed }), 5);
		step(0.1);
		hook.rerender(30);
		step(0.1);
		const { x, v } = integrate(0, 0, 100, 5, 1, 0.1);
		expect(hook.result.current[0].getValue()).toBeCloseTo(integrate(x, v, 100, 30, 1, 0.1).x, 6);
	});

	it("keep a delay and its Playback through a change of speed", () => {
		const hook = renderHook((speed: number) => useSpring({ start: 0, speed }), 5);
		const [binding, update] = hook.result.current;
		const reports = ends(update({ target: 100, delay: 1 }));
		step(0.5);
		hook.rerender(30);
		step(0.6);
		expect(binding.getValue()).toBeCloseTo(integrate(0, 0, 100, 30, 1, 0.1).x, 6);
		hook.rerender(20);
		advance(1);
		expect(reports).toEqual([true]);
	});

	it("reach a new target by the next frame when the same render makes the time zero", () => {
		const hook = renderHook((target: number) => useTweenValue({ target, info: linear(1 - target) }), 0);
		hook.rerender(1);
		step();
		expect(hook.result.current.getValue()).toBe(1);
	});

	it("take a position and a force from a mount effect", () => {
		const hook = renderHook(() => {
			const [binding, update] = useSpring({ start: 0 });
			useEffect(() => {
				update({ start: 5, force: 40 });
			}, []);
			return binding;
		});
		expect(hook.result.current.getValue()).toBe(5);
		step(0.1);
		expect(hook.result.current.getValue()).toBeCloseTo(integrate(5, 40, 0, 10, 1, 0.1).x, 6);
	});

	it("move the same whether or not an update names its options", () => {
		// With no options, a call that gives only a target takes a short cut.
		forSeeds(40, (random) => {
			const wrap = random.pick<(x: number) => Animatable>([
				(x) => x,
				(x) => new Vector2(x, -x),
				(x) => CFrame.Angles(x, 1, 0),
			]);
			const info = linear(0.5, random.integer(0, 1), random.chance(), random.pick([0, 0, 0.1]));
			const isSpring = random.chance();
			const [short, long] = [false, true].map((named) => {
				const options = named ? {} : undefined;
				const start = wrap(0);
				const hook = isSpring ? mountSpring({ start, damper: 0.6 }) : mountTween({ start, info });
				return { hook, options, playbacks: [hook.update({})] };
			});
			for (const _ of $range(1, 25)) {
				const [action, target] = [random.integer(1, 9), wrap(random.number(-3, 3))];
				for (const { hook, options, playbacks } of [short, long]) {
					const latest = playbacks[playbacks.size() - 1];
					if (action === 1) latest.pause();
					else if (action === 2) latest.finish();
					else if (action === 3) hook.stop();
					else playbacks.push(hook.update(action === 4 ? {} : { target }, options));
				}
				step(random.pick([0.02, 0.3, 3]));
				expect(short.hook.value() === long.hook.value()).toBe(true);
			}
			expect(short.playbacks.map(({ status }) => status)).toEqual(long.playbacks.map(({ status }) => status));
			short.hook.unmount();
			long.hook.unmount();
		});
	});

	it("land within the call when immediate", () => {
		const spring = mountSpring({ start: 0 });
		const playback = spring.update({ target: 3, delay: 9 }, true);
		expect([spring.value(), playback.status, frameConnections()]).toEqual([3, "finished", 0]);
	});

	it("throw on a bad update, and leave the running animation as it was", () => {
		const tween = mountTween({ start: 0, info: linear() });
		const reports = ends(tween.update({ target: 1 }));
		const bad = (config: object) => () => tween.update(config);
		expect(bad({ target: new UDim2() })).toThrow("useTween: target must be a number, but is a UDim2");
		expect(bad({ target: 9, info: linear(9), delay: math.huge })).toThrow("useTween: delay must be");
		expect(() => tween.update({}, { now: true } as never)).toThrow('useTween: unknown option "now"');
		step(1);
		expect([tween.value(), reports]).toEqual([1, [true]]);
	});

	it("throw on a bad config", () => {
		expect(() => mountSpring({ target: 1 } as never)).toThrow("useSpring: start is missing");
		expect(() => mountSpring({ start: 0, speed: "fast" as never })).toThrow("useSpring: speed must be");
		expect(() => renderHook(() => useSpringValue({} as never))).toThrow("useSpringValue: target is missing");
	});
});

describe("useSpringValue and useTweenValue", () => {
	it("begin at rest on their target, or at start", () => {
		expect(renderHook(() => useSpringValue({ target: 7 })).result.current.getValue()).toBe(7);
		expect(frameConnections()).toBe(0);
		const { result } = renderHook(() => useTweenValue({ start: 0, target: 8, info: linear() }));
		step(0.5);
		expect(result.current.getValue()).toBe(4);
	});

	it("wake for a target binding, move while it moves, and rest again", () => {
		const leader = mountSpring({ start: 0 });
		const follower = renderHook(() => useSpringValue({ target: leader.binding }));
		for (const target of [100, -50]) {
			const before = follower.result.current.getValue();
			leader.update({ target });
			advance(0.3);
			expect(math.abs(follower.result.current.getValue() - before)).toBeGreaterThan(20);
			advance(2);
			expect([follower.result.current.getValue(), frameConnections()]).toEqual([target, 0]);
		}
		expect(follower.renders()).toBe(1);
	});

	it("trail a moving target binding by their delay", () => {
		const [target, setTarget] = createBinding(0);
		const { result } = renderHook(() => useTweenValue({ target, info: linear(0), delay: 0.5 }));
		for (const value of $range(1, 8)) {
			setTarget(value);
			step(0.25);
		}
		expect(result.current.getValue()).toBe(7);
	});

	it("let go of one target binding for another", () => {
		const [first, setFirst] = createBinding(1);
		const [second] = createBinding(2);
		const hook = renderHook((target: typeof first) => useSpringValue({ target }), first);
		hook.rerender(second);
		setFirst(9);
		advance(2);
		expect(hook.result.current.getValue()).toBe(2);
	});
});

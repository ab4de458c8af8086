import { useTween, useVelocity } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import { Binding, createBinding } from "@rbxts/react";
import { linear, listen } from "../core/kit";
import { advance, frameConnections, renderHook, step, takeErrors, takeWarnings } from "../support";

function measure<T extends number | UDim2 | Vector2>(first: T) {
	const [source, set] = createBinding(first);
	const hook = renderHook(() => useVelocity(source));
	return { ...hook, set, velocity: hook.result.current as Binding<unknown> };
}

it("gives an animation's speed from its first frame, with no render, and then rests at zero off the clock", () => {
	const hook = renderHook(() => {
		const [x, update] = useTween({ start: 0, info: linear(1) });
		return { update, velocity: useVelocity(x) };
	});
	const { update, velocity } = hook.result.current;
	expect([velocity.getValue(), frameConnections()]).toEqual([0, 0]);
	update({ target: -300 });
	for (const dt of [1 / 60, 1 / 240, 0.2]) {
		step(dt);
		expect(velocity.getValue()).toBeCloseTo(-300, 6);
	}
	advance(1);
	expect([velocity.getValue(), frameConnections(), hook.renders()]).toEqual([0, 0, 1]);
});

it("stays steady for a source that changes less often than frames are drawn", () => {
	const { set, velocity } = measure(0 as number);
	for (const x of $range(1, 6)) {
		set(x);
		for (const _ of $range(1, 4)) {
			step(1 / 240);
			if (x > 1) expect(velocity.getValue()).toBeCloseTo(60, 6);
		}
	}
});

it("counts several changes within one frame as one", () => {
	const { set, velocity } = measure(Vector2.zero);
	set(new Vector2(100, 100));
	set(new Vector2(1, -2));
	step(0.25);
	expect(velocity.getValue()).toEqual(new Vector2(4, -8));
});

it("measures a UDim2, and keeps a huge jump within an offset's range", () => {
	const { set, velocity } = measure(new UDim2());
	set(new UDim2(0.5, 10, 0, 1e9));
	step(0.25);
	expect(velocity.getValue()).toEqual(new UDim2(2, 40, 0, 2 ** 31 - 1));
});

it("is not disturbed by a render that maps its source again", () => {
	const [x, set] = createBinding(0);
	const hook = renderHook(() => useVelocity(x.map((value) => value * 2)));
	set(1);
	step(0.01);
	hook.rerender(undefined);
	expect(hook.result.current.getValue()).toBeCloseTo(200, 6);
	set(2);
	step(0.01);
	expect(hook.result.current.getValue()).toBeCloseTo(200, 6);
});

it("warns once of a NaN, comes to rest, and recovers", () => {
	const { set, velocity } = measure(0 as number);
	set(0 / 0);
	advance(0.2);
	expect([velocity.getValue(), frameConnections(), takeWarnings().size()]).toEqual([0, 0, 1]);
	set(5);
	step(0.5);
	expect(velocity.getValue()).toBe(10);
});

it("lets go of the clock and the source when it unmounts", () => {
	const { set, unmount } = measure(0 as number);
	set(1);
	unmount();
	set(2);
	expect(frameConnections()).toBe(0);
});

it("reports a subscriber that throws, and still comes to rest", () => {
	const { set, velocity } = measure(0 as number);
	listen(velocity, (value) => value !== 0 && error("broken", 0));
	set(1);
	advance(0.2);
	expect([takeErrors().size(), velocity.getValue(), frameConnections()]).toEqual([1, 0, 0]);
});

it("throws for what is no binding, or holds a type with no velocity", () => {
	expect(() => renderHook(() => useVelocity(1 as never))).toThrow("useVelocity: expected a binding, but got 1");
	expect(() => measure(new Color3() as never)).toThrow("but holds a Color3");
});

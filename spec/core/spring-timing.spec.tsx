import { atom } from "@rbxts/charm";
import { LayoutMotion, Spring, useSpring, useSpringValue } from "@rbxts/flowstate";
import { spring } from "@rbxts/flowstate/out/charm";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { advance, rectOf, render, renderHook, step, takeWarnings } from "../support";
import { integrate } from "./kit";

const TURN = 2 * math.pi;
const TIMING = { duration: 0.5, bounce: 0.25 };
/** Where such a spring from 0 to 1 is after 0.2 s. */
const EXPECTED = integrate(0, 0, 1, TURN / 0.5, 0.75, 0.2).x;

it("gives a speed of 2π / duration and a damper of 1 - bounce, and the default for one that is left out", () => {
	expect(Spring({ target: 1, ...TIMING })).toEqual(Spring({ target: 1, speed: TURN / 0.5, damper: 0.75 }));
	expect(Spring({ target: 1, duration: 1 })).toEqual(Spring({ target: 1, speed: TURN }));
	expect(Spring({ target: 1, bounce: -1 })).toEqual(Spring({ target: 1, damper: 2 }));
});

it("moves the hooks, update and a Charm spring alike", () => {
	const { result } = renderHook(() => {
		const [configured, updateConfigured] = useSpring({ start: 0, ...TIMING });
		const [updated, update] = useSpring({ start: 0, speed: 3 });
		return {
			configured,
			updateConfigured,
			updated,
			update,
			followed: useSpringValue({ start: 0, target: 1, ...TIMING }),
		};
	});
	const { configured, updateConfigured, updated, update, followed } = result.current;
	const goal = atom(0);
	const charmed = spring(goal, { duration: () => 0.5, bounce: 0.25 });
	goal(1);
	updateConfigured({ target: 1 });
	update(TIMING);
	update({ target: 1 });
	advance(0.2);
	for (const value of [configured.getValue(), updated.getValue(), followed.getValue(), charmed()]) {
		expect(value).toBeCloseTo(EXPECTED, 5);
	}
	charmed.destroy();
});

it("takes up a render that changes from one form to the other", () => {
	const hook = renderHook(
		(timed: boolean) => useSpringValue({ start: 0, target: 1, ...(timed ? TIMING : { speed: 1, damper: 3 }) }),
		false as boolean,
	);
	hook.rerender(true);
	advance(0.2);
	expect(hook.result.current.getValue()).toBeCloseTo(EXPECTED, 5);
});

it("glides a LayoutMotion", () => {
	const list = (height: number) => (
		<frame Size={UDim2.fromOffset(100, 2000)}>
			<uilistlayout key="Layout" SortOrder={Enum.SortOrder.LayoutOrder} />
			<frame key="Gap" Size={UDim2.fromOffset(100, height)} />
			<LayoutMotion key="Row" Size={UDim2.fromOffset(100, 20)} {...TIMING}>
				<frame key="Child" />
			</LayoutMotion>
		</frame>
	);
	const { find, rerender } = render(list(0));
	advance(0.1);
	const [, top] = rectOf(find("Child"));
	rerender(list(1000));
	advance(0.2);
	expect(math.abs(rectOf(find("Child"))[1] - top - 1000 * EXPECTED)).toBeLessThanOrEqual(1);
});

it("arrives on the next frame with a duration of 0", () => {
	const { result } = renderHook(() => useSpringValue({ start: 0, target: 1, duration: 0, bounce: 0.5 }));
	step();
	expect(result.current.getValue()).toBe(1);
});

it("throws for both forms together", () => {
	const both = { speed: 1, bounce: 0.5 } as object;
	const problem = "got both speed and bounce; give speed and damper, or duration and bounce";
	expect(() => Spring({ target: 1, ...both })).toThrow(`Spring: ${problem}`);
	expect(() => renderHook(() => useSpring({ start: 0, ...both }))).toThrow(`useSpring: ${problem}`);
	expect(() => renderHook(() => useSpring({ start: 0 })).result.current[1](both)).toThrow(`useSpring: ${problem}`);
	expect(() => render(<LayoutMotion {...both} />)).toThrow(`LayoutMotion: ${problem}`);
	expect(() => spring(() => 0, TIMING as never, 1)).toThrow("spring: got both settings and damping");
});

it("throws for a bad number at a call, and in a render warns and takes the default", () => {
	expect(() => Spring({ target: 1, bounce: 2 })).toThrow(
		"Spring: bounce must be a finite number of 1 or less, but is 2",
	);
	expect(() => Spring({ target: 1, duration: -1 })).toThrow("duration must be a finite number of 0 or more");
	const { result } = renderHook(() => Spring({ target: 1, duration: 0 / 0, bounce: 0.5 }));
	expect([result.current, takeWarnings().size()]).toEqual([Spring({ target: 1, damper: 0.5 }), 1]);
});

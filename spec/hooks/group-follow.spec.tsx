import {
	Keyframes,
	MotionMode,
	MotionProvider,
	Snap,
	Spring,
	Tween,
	useAnimation,
	useGroupAnimation,
	useSequenceAnimation,
} from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { ends, linear } from "../core/kit";
import {
	act,
	advance,
	frameConnections,
	leftovers,
	render,
	renderHook,
	setReducedMotion,
	step,
	takeWarnings,
} from "../support";

const to = (target: number, delay?: number) => Tween({ target, info: linear(1), delay });
type State = Parameters<typeof useGroupAnimation<"on", { x: number; y: number }>>[0]["on"];

function mount(stateOf: (target: number) => State, options: object = { follow: true }, mode?: MotionMode) {
	let hook!: { xy: () => number[]; play: (immediate?: boolean) => Parameters<typeof ends>[0]; stop: () => void };
	function Probe({ target }: { target: number }): undefined {
		const [{ x, y }, play, stop] = useGroupAnimation({ on: stateOf(target) }, { x: 0, y: 0 }, options);
		hook = { xy: () => [x.getValue(), y.getValue()], play: (immediate) => play("on", immediate), stop };
	}
	const tree = (target: number, given = mode) => (
		<MotionProvider mode={given}>
			<Probe target={target} />
		</MotionProvider>
	);
	const { rerender, unmount } = render(tree(8));
	return { ...hook, unmount, show: (target: number, given?: MotionMode) => rerender(tree(target, given)) };
}

const both = (target: number) => useAnimation({ x: to(target), y: to(4) });

describe("follow", () => {
	it("is off by default", () => {
		const { play, show, xy } = mount(both, {});
		play();
		show(16);
		step(1);
		expect(xy()).toEqual([8, 4]);
	});

	it("sends a value in flight to its new target, within the same play, and restarts nothing else", () => {
		const { play, show, xy } = mount(both);
		const reports = ends(play());
		step(0.5);
		show(12);
		step(0.5);
		expect([xy(), reports]).toEqual([[8, 4], []]);
		step(0.5);
		expect([xy(), reports]).toEqual([[12, 4], [true]]);
	});

	it("animates each change after the state has landed, with no start and no delay", () => {
		const { play, show, xy } = mount((target) =>
			useAnimation({ x: Tween({ target, start: -50, delay: 3, info: linear(1) }) }),
		);
		play(true);
		show(16);
		step(0.5);
		expect(xy()[0]).toBe(12);
		show(0);
		step(0.5);
		expect(xy()[0]).toBe(6);
	});

	it("does nothing for a render with the same targets, or after stop", () => {
		const { play, show, stop, xy } = mount(both);
		play(true);
		show(8);
		expect(frameConnections()).toBe(0);
		play();
		stop();
		show(20);
		expect([xy(), frameConnections()]).toEqual([[8, 4], 0]);
	});

	it("keeps a spring's velocity", () => {
		const { play, show, xy } = mount((target) => useAnimation({ x: Spring({ target }) }));
		play();
		step(0.1);
		const [before] = xy();
		show(0);
		step(0.01);
		expect(xy()[0]).toBeGreaterThan(before + 0.2);
	});

	it("lets a step that has not started keep its time", () => {
		const { play, show, xy } = mount((target) =>
			useSequenceAnimation([
				{ timestamp: 0, y: to(4, 0), x: to(target, 0.5) },
				{ after: true, y: to(target) },
			]),
		);
		play();
		show(16);
		step(0.5);
		expect(xy()).toEqual([0, 2]);
		step(1.5);
		expect(xy()).toEqual([16, 10]);
	});

	it("keeps the delay of a constant state that is played again", () => {
		const [near, far] = [8, 16].map((target) => useAnimation({ x: to(target, 1) }));
		const { play, show, xy } = mount((target) => (target === 8 ? near : far));
		play(true);
		play();
		show(16);
		step(1);
		expect(xy()[0]).toBe(8);
		step(1);
		expect(xy()[0]).toBe(16);
	});

	it("does not pull back a value that a later step has taken over", () => {
		const { play, show, xy } = mount((target) =>
			useSequenceAnimation([
				{ timestamp: 0, x: to(target) },
				{ after: true, x: to(2) },
			]),
		);
		play();
		step(1.5);
		show(100);
		step(0.5);
		expect(xy()[0]).toBe(2);
	});

	it("gives a loop its new target for every later cycle", () => {
		const { play, show, xy } = mount((target) =>
			useSequenceAnimation(
				[
					{ timestamp: 0, x: to(target) },
					{ after: true, x: to(0) },
				],
				{ loop: true },
			),
		);
		play();
		step(1.5);
		show(20);
		step(1.5);
		expect(xy()[0]).toBe(20);
	});

	it("lands at once under the mode none", () => {
		const { play, show, xy } = mount(both, { follow: true }, "none");
		play();
		show(16);
		expect(xy()).toEqual([16, 4]);
	});

	it("keeps the last good target through a NaN", () => {
		const { play, show, xy } = mount(both);
		play();
		show(0 / 0);
		step(1);
		expect([xy()[0], takeWarnings().size()]).toEqual([8, 1]);
		show(2);
		step(1);
		expect(xy()[0]).toBe(2);
	});

	it("leaves the old state alone when a render changes the state too", () => {
		const hook = renderHook((on: boolean) => {
			const states = { off: useAnimation({ x: Snap({ target: on ? 50 : 0 }) }), on: useAnimation({ x: to(8) }) };
			const [{ x }] = useGroupAnimation(states, { x: 0 }, { state: on ? "on" : "off", follow: true });
			return x;
		}, false as boolean);
		hook.rerender(true);
		step(0.5);
		expect(hook.result.current.getValue()).toBe(4);
	});
});

describe("moves", () => {
	const MOVES = { moves: ["x"] };

	it("changes nothing under full motion, or when it is essential", () => {
		const groups = [mount(both, MOVES), mount(both, { ...MOVES, essential: true }, "reduced")];
		for (const { play } of groups) play();
		step(0.5);
		for (const { xy } of groups) expect(xy()).toEqual([4, 2]);
	});

	it("lands the named values at once by the player's setting, while the others play", () => {
		setReducedMotion(true);
		const { play, xy } = mount((target) => useAnimation({ x: to(target, 0.5), y: to(4) }), MOVES);
		const reports = ends(play());
		expect(xy()).toEqual([8, 0]);
		step(0.5);
		expect([xy(), reports]).toEqual([[8, 2], []]);
	});

	it("goes straight to the end of a sequence, and never jumps through its steps", () => {
		const steps = useSequenceAnimation(
			[
				{ timestamp: 1, x: Keyframes({ values: [0, 9, 3], duration: 1 }) },
				{ timestamp: 0, x: to(8), y: to(4) },
			],
			{ loop: true },
		);
		const { play, xy } = mount(() => steps, MOVES, "reduced");
		play();
		for (const _ of $range(1, 8)) {
			expect(xy()[0]).toBe(3);
			step(0.4);
		}
	});

	for (const by of ["setting", "provider"]) {
		it(`lands what is in flight when the ${by} changes`, () => {
			const steps = useSequenceAnimation([
				{ timestamp: 0, x: to(8), y: to(4) },
				{ timestamp: 0.6, x: to(20) },
				{ after: true, x: to(3) },
			]);
			const { play, show, xy } = mount(() => steps, MOVES);
			play();
			step(0.5);
			if (by === "setting") act(() => setReducedMotion(true));
			else show(8, "reduced");
			expect(xy()).toEqual([3, 2]);
			step(0.25);
			expect(xy()).toEqual([3, 3]);
		});
	}

	it("lands a followed target, and animates again once motion is full", () => {
		const { play, show, xy } = mount(both, { ...MOVES, follow: true }, "reduced");
		play();
		show(16);
		expect(xy()).toEqual([16, 0]);
		advance(1);
		show(0, "full");
		step(0.5);
		expect(xy()).toEqual([8, 4]);
	});

	it("lets go of the setting when it unmounts", () => {
		mount(both, {}).unmount();
		const before = leftovers().connections;
		mount(both, MOVES).unmount();
		expect(leftovers().connections).toEqual(before);
	});

	it("throws for a name that has no default", () => {
		expect(() => mount(both, { moves: ["z"] })).toThrow(
			'useGroupAnimation: each of moves must be one of "x", "y", but is "z"',
		);
	});
});

import {
	createToggleResponseRecipe,
	Dialog,
	motionTargets,
	ResponseRecipe,
	useFeedbackEffect,
	useResponseMotion,
} from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React, { createBinding, useState } from "@rbxts/react";
import { integrate } from "../core/kit";
import {
	act,
	advance,
	describeBothSignals,
	find,
	frameConnections,
	leftovers,
	render,
	setReducedMotion,
	step,
} from "../support";
import { mountFrame } from "./instance-kit";

const TURN = { active: { Rotation: 100 }, inactive: { Rotation: 10 } };
/** A spring of speed 3. */
const SLOW: ResponseRecipe = { settle: { duration: 1 } };

function useTurn(active: boolean) {
	return [useResponseMotion(active, TURN, SLOW)];
}

describeBothSignals("useResponseMotion", () => {
	it("jumps to its state on mount", () => {
		expect([false, true].map((active) => mountFrame(useTurn, active).frame.Rotation)).toEqual([10, 100]);
		expect(frameConnections()).toBe(0);
	});

	it("settles exactly on the other state, without a render", () => {
		const { frame, set, renders } = mountFrame(useTurn, false);
		set(true);
		step(0.5);
		expect(frame.Rotation).toBeCloseTo(integrate(10, 0, 100, 3, 1, 0.5).x, 3);
		advance(4);
		expect([frame.Rotation, frameConnections(), renders()]).toEqual([100, 0, 2]);
	});

	it("has visibly arrived by 2.5 times the duration, and only an expressive tone overshoots", () => {
		for (const tone of ["calm", "responsive", "expressive"] as const) {
			for (const [tempo, duration] of [
				["swift", 0.1],
				[undefined, 0.14],
				["gentle", 0.2],
			] as const) {
				const { frame, set } = mountFrame(
					(on: boolean) => [useResponseMotion(on, TURN, { settle: { tempo, tone } })],
					false,
				);
				set(true);
				step(duration);
				expect(frame.Rotation).toBeLessThan(98);
				step(duration / 2);
				expect(frame.Rotation > 100).toBe(tone === "expressive");
				step(duration);
				expect(math.abs(frame.Rotation - 100)).toBeLessThan(1);
			}
		}
	});

	it("follows changed values with its velocity, and is not restarted by equal ones", () => {
		const useAngle = (Rotation: number) => [
			useResponseMotion(true, { active: { Rotation }, inactive: {} }, { ...SLOW }),
		];
		const { frame, set } = mountFrame(useAngle, 0);
		let state = { x: 0, v: 0 };
		for (const target of [50, 50, -20]) {
			set(target);
			step(0.25);
			state = integrate(state.x, state.v, target, 3, 1, 0.25);
			expect(frame.Rotation).toBeCloseTo(state.x, 3);
		}
	});

	it("takes a property that a state leaves out back to its own value", () => {
		function Card({ on }: { on: boolean }) {
			return <frame key="Card" Rotation={7} ref={useResponseMotion(on, { active: TURN.active, inactive: {} })} />;
		}
		const { find, rerender } = render(<Card on />);
		expect(find("Card").Rotation).toBe(100);
		rerender(<Card on={false} />);
		step(1);
		expect(find("Card").Rotation).toBe(7);
	});

	it("starts from what someone else wrote while it was at rest", () => {
		const { frame, set } = mountFrame(useTurn, false);
		frame.Rotation = 200;
		set(true);
		step(0.5);
		expect(frame.Rotation).toBeCloseTo(integrate(200, 0, 100, 3, 1, 0.5).x, 3);
	});

	it("does not take an overlay's fade for the property's own value", () => {
		function Row({ isLit }: { isLit: boolean }) {
			const ref = useResponseMotion(isLit, { active: { BackgroundTransparency: 0 }, inactive: {} });
			return <frame key="Row" ref={ref} BackgroundTransparency={0.25} />;
		}
		const transition = {
			initial: { GroupTransparency: 1 },
			reveal: { values: { GroupTransparency: 0 }, intent: { duration: 1 } },
		};
		const scene = (isLit: boolean) => (
			<Dialog.Root open>
				<Dialog.Content transition={transition}>
					<Row isLit={isLit} />
				</Dialog.Content>
			</Dialog.Root>
		);
		const view = render(scene(false));
		advance(0.2);
		view.rerender(scene(true));
		advance(2);
		view.rerender(scene(false));
		advance(2);
		expect(find("Row").BackgroundTransparency).toBe(0.25);
	});

	it("takes up an instance that comes later, or in place of another, without a render of its own", () => {
		let show: (name: string) => void;
		function Late({ target }: { target: React.Ref<Frame> }) {
			const [name, setName] = useState<string>();
			show = setName;
			return name === undefined ? undefined : <frame key={name} ref={target} />;
		}
		const Owner = () => <Late target={useTurn(true)[0]} />;
		const { find } = render(<Owner />);
		for (const name of ["First", "Second"]) {
			act(() => show(name));
			expect(find(name).Rotation).toBe(100);
		}
	});

	it("gives a ref that works as a property's value", () => {
		function Pair() {
			const [ref] = useTurn(true);
			return (
				<frame key="To" ref={ref}>
					<frame key="From" NextSelectionUp={ref as never} />
				</frame>
			);
		}
		const { find } = render(<Pair />);
		expect(find("From").NextSelectionUp).toBe(find("To"));
	});

	it("leaves nothing behind when it unmounts in mid-move", () => {
		const before = leftovers();
		const { frame, set, unmount } = mountFrame(useTurn, false);
		set(true);
		step(0.1);
		const left = frame.Rotation;
		unmount();
		expect(leftovers()).toEqual(before);
		step(0.1);
		expect(frame.Rotation).toBe(left);
	});
});

describe("useFeedbackEffect", () => {
	const FLASH = { active: { Rotation: 100 }, inactive: { Rotation: 0 } };
	const useFlash = (active: boolean) => [useFeedbackEffect(active, FLASH)];

	it("accents in 0.1 s, in and out, and recovers in 0.14 s, easing in", () => {
		const { frame, set } = mountFrame(useFlash, false);
		set(true);
		step(0.025);
		expect(frame.Rotation).toBeCloseTo(12.5, 3);
		step(1);
		expect(frame.Rotation).toBe(100);
		set(false);
		step(0.07);
		expect(frame.Rotation).toBeCloseTo(75, 3);
		step(0.071);
		expect([frame.Rotation, frameConnections()]).toEqual([0, 0]);
	});

	function expectFullFlash(frame: Frame) {
		step(0.1);
		expect(frame.Rotation).toBeCloseTo(100, 3);
		step(0.07);
		expect(frame.Rotation).toBeCloseTo(75, 3);
		step(0.071);
		expect([frame.Rotation, frameConnections()]).toEqual([0, 0]);
	}

	it("shows a press that is shorter than a frame", () => {
		const { frame, set } = mountFrame(useFlash, false);
		set(true);
		set(false);
		expectFullFlash(frame);
	});

	it("shows a press in a binding, which React never renders", () => {
		const [pressed, setPressed] = createBinding(false);
		const { frame, renders } = mountFrame(() => [useFeedbackEffect(pressed, FLASH)], {});
		setPressed(true);
		setPressed(false);
		expectFullFlash(frame);
		expect(renders()).toBe(1);
	});

	it("stays accented when it is pressed again before it recovers", () => {
		const { frame, set } = mountFrame(useFlash, false);
		for (const active of [true, false, true]) set(active);
		advance(1);
		expect(frame.Rotation).toBe(100);
	});
});

describe("two hooks on one property", () => {
	function useBoth([first, second]: boolean[]) {
		return [
			useResponseMotion(first, { active: { Rotation: 100 }, inactive: { Rotation: 0 } }, SLOW),
			useFeedbackEffect(second, { active: { Rotation: -50 }, inactive: {} }, { accent: { duration: 1 } }),
		];
	}

	it("gives it to the later, with its velocity, and a render does not take it back", () => {
		const { frame, set } = mountFrame(useBoth, [false, false]);
		set([true, false]);
		step(0.25);
		set([true, true]);
		step(0.05);
		set([true, true]);
		step(0.05);
		const { x, v } = integrate(0, 0, 100, 3, 1, 0.25);
		expect(frame.Rotation).toBeCloseTo(integrate(x, v, -50, 10, 1, 0.1).x, 3);
		advance(5);
		expect(frame.Rotation).toBe(-50);
	});

	it("hands a tween's velocity to a spring", () => {
		const { frame, set } = mountFrame(useBoth, [false, false]);
		set([false, true]);
		step(0.25);
		set([true, true]);
		step(0.1);
		expect(frame.Rotation).toBeCloseTo(integrate(-6.25, -50, 100, 3, 1, 0.1).x, 3);
	});

	it("goes back to what the other asks for when a hook lets go of the instance, in mid-move or at rest", () => {
		function Shared({ isOn, isLit, isShared }: { isOn: boolean; isLit: boolean; isShared: boolean }) {
			const base = useResponseMotion(isOn, { active: { Rotation: 10 }, inactive: {} });
			const accent = useFeedbackEffect(isLit, { active: { Rotation: 90 }, inactive: {} });
			const ref = (frame?: Frame) => {
				base.current = frame;
				accent.current = isShared ? frame : undefined;
			};
			return <frame key="Shared" ref={ref} Rotation={5} />;
		}
		for (const isOn of [true, false]) {
			for (const seconds of [0.05, 1]) {
				const view = render(<Shared isOn={isOn} isLit={false} isShared />);
				view.rerender(<Shared isOn={isOn} isLit isShared />);
				advance(seconds);
				view.rerender(<Shared isOn={isOn} isLit isShared={false} />);
				advance(1);
				expect(view.find("Shared").Rotation).toBe(isOn ? 10 : 5);
				view.unmount();
			}
		}
	});

	it("stops where it is when both hooks unmount in mid-move", () => {
		const { frame, set, unmount } = mountFrame((on: boolean) => [...useTurn(false), ...useTurn(on)], false);
		set(true);
		step(0.2);
		const { Rotation } = frame;
		unmount();
		expect([frame.Rotation, frameConnections()]).toEqual([Rotation, 0]);
	});

	it("goes back to the other's goal when a state leaves it out", () => {
		const { frame, set } = mountFrame(useBoth, [true, true]);
		expect(frame.Rotation).toBe(-50);
		set([true, false]);
		advance(1);
		expect(frame.Rotation).toBe(100);
	});
});

describe("the motion policy, on an instance", () => {
	const STATES = {
		active: {
			Position: UDim2.fromOffset(100, 0),
			BackgroundTransparency: 1,
			BackgroundColor3: new Color3(1, 1, 1),
		},
		inactive: { Position: new UDim2(), BackgroundTransparency: 0, BackgroundColor3: new Color3() },
	};
	const useKnob = (on: boolean) => [useResponseMotion(on, STATES, createToggleResponseRecipe())];
	const shares = (frame: Frame) => [
		frame.Position.X.Offset / 100,
		frame.BackgroundTransparency,
		frame.BackgroundColor3.R,
	];
	const arrivals = (frame: Frame) => shares(frame).map((share) => share === 1);

	it('lands at once under "none", also in flight', () => {
		const { frame, set } = mountFrame(useKnob, false);
		set(true);
		step();
		expect(arrivals(frame)).toEqual([false, false, false]);
		set(true, { mode: "none" });
		expect(shares(frame)).toEqual([1, 1, 1]);
		set(false, { mode: "none" });
		expect(shares(frame)).toEqual([0, 0, 0]);
	});

	it("fades but does not move for a player who reduces motion", () => {
		setReducedMotion(true);
		const { frame, set } = mountFrame(useKnob, false);
		set(true);
		step();
		expect(arrivals(frame)).toEqual([true, false, false]);
	});

	it("follows the time scale, also in flight", () => {
		const { frame, set } = mountFrame(useTurn, false, { timeScale: 0.5 });
		set(true);
		step(0.5);
		set(true, { timeScale: 2 });
		step(0.25);
		expect(frame.Rotation).toBeCloseTo(integrate(10, 0, 100, 3, 1, 0.75).x, 3);
	});
});

describe("bad input to an instance hook", () => {
	function mounting(active: object, recipe?: ResponseRecipe) {
		return () => mountFrame(() => [useResponseMotion(false, { active, inactive: {} }, recipe)], {});
	}

	it("names the property and the contract that forbids it", () => {
		expect(mounting({ Size: new UDim2() })).toThrow(
			'useResponseMotion: the appearance contract does not allow motion to write "Size"',
		);
		expect(mounting({ Size: new UDim2() }, { target: motionTargets.offsetWrapper("knob") })).toThrow(
			'the offset-wrapper contract "knob" does not allow motion to write "Size"',
		);
	});

	it("names a value that does not suit the class, even in the other state", () => {
		expect(mounting({ TextColor3: new Color3() })).toThrow('the Frame "Subject" has no property "TextColor3"');
		expect(mounting({ Rotation: new UDim2() })).toThrow("active.Rotation must be a number, but is a UDim2");
	});

	it("names a bad argument", () => {
		expect(mounting({}, { settle: { duration: "long" as never } })).toThrow(
			"settle.duration must be a finite number of 0 or more",
		);
		expect(mounting({}, { accent: {} } as never)).toThrow('unknown option "accent"');
		expect(() => mountFrame(useTurn, 1 as never)).toThrow("active must be a boolean, but is 1");
	});
});

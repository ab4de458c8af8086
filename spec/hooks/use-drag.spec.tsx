import {
	Decay,
	DragHandle,
	DragOptions,
	DragRelease,
	MotionProvider,
	Snap,
	Spring,
	useDrag,
	useInteractionState,
} from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { at, gui, record } from "../primitives/kit";
import {
	act,
	advance,
	describeBothSignals,
	frameConnections,
	leftovers,
	player,
	render,
	renderHook,
	step,
	takeErrors,
	takeWarnings,
} from "../support";

const xy = (x: number, y: number) => new Vector2(x, y);
const stay = ({ offset }: DragRelease) => Snap({ target: offset });
const placeOf = (name = "Card") => [gui(name).AbsolutePosition.X, gui(name).AbsolutePosition.Y];

interface CardProps extends React.PropsWithChildren {
	options?: DragOptions;
	onRender?: (drag: DragHandle) => void;
}

function Card({ options, onRender, children }: CardProps) {
	const drag = useDrag(options);
	onRender?.(drag);
	return (
		<frame ref={drag.ref} Position={drag.position} Size={UDim2.fromOffset(200, 200)}>
			{children}
		</frame>
	);
}

function mount(options?: DragOptions, children?: React.ReactNode) {
	const { calls: renders, add } = record<DragHandle>();
	const scene = (latest?: DragOptions) => <Card key="Card" options={latest} onRender={add} children={children} />;
	const view = render(scene(options));
	return { view, scene, renders, drag: renders[renders.size() - 1] };
}

/** Presses at 50, 50 and pulls, without letting go. */
function hold(x: number, y: number) {
	player.press([50, 50]);
	player.move([50 + x, 50 + y]);
}

describeBothSignals("useDrag", () => {
	for (const by of ["mouse", "touch"] as const) {
		it(`follows the ${by}, coasts on and rests, with no render`, () => {
			const { renders } = mount();
			const [count, before] = [renders.size(), leftovers()];
			player.drag([50, 50], [350, 200], { by, seconds: 0.5 });
			expect(placeOf()).toEqual([300, 150]);
			advance(4);
			// 600 px/s for the time constant of 0.325 s.
			expect(placeOf()[0]).toBe(495);
			expect([renders.size(), leftovers(), frameConnections()]).toEqual([count, before, 0]);
		});

		it(`keeps a tap by ${by} on a button inside a tap, and a drag from it a drag`, () => {
			const { calls, add } = record<string>();
			const { view, scene } = mount({ onRelease: stay });
			const button = <textbutton {...at(20, 20)} Event={{ Activated: () => add("tap") }} />;
			view.rerender(React.cloneElement(scene({ onRelease: stay }), {}, button));
			player.drag([50, 40], [54, 40], { by });
			expect([calls, placeOf()]).toEqual([["tap"], [0, 0]]);
			player.drag([50, 40], [150, 40], { by });
			expect([calls, placeOf()]).toEqual([["tap"], [100, 0]]);
			player.drag([150, 40], [150, 40], { by });
			expect(calls).toEqual(["tap", "tap"]);
		});

		it(`gives a press by ${by} to the one in front, or to the one whose axis it takes`, () => {
			render(
				<>
					<Card key="Behind" options={{ onRelease: stay }} />
					<Card key="Outer" options={{ onRelease: stay }}>
						<Card key="Inner" options={{ axis: "x", onRelease: stay }} />
					</Card>
				</>,
			);
			player.drag([50, 50], [90, 50], { by });
			player.drag([100, 50], [100, 120], { by });
			expect(["Behind", "Outer", "Inner"].map((name) => placeOf(name))).toEqual([
				[0, 0],
				[0, 70],
				[40, 70],
			]);
		});
	}

	it("keeps a press from the draggable inside, once it has started", () => {
		const inner = <Card key="Inner" options={{ axis: "x" }} />;
		mount({ axis: "y" }, inner);
		hold(0, 40);
		player.move([150, 90]);
		expect(placeOf("Inner")).toEqual([0, 40]);
	});

	it("stays under the pointer at any UIScale", () => {
		for (const scale of [0.5, 2]) {
			const { calls, add } = record<DragHandle>();
			const view = render(
				<frame>
					<uiscale Scale={scale} />
					<Card key="Card" onRender={add} />
				</frame>,
			);
			hold(100, 40);
			expect([placeOf(), calls.pop()!.offset.getValue()]).toEqual([[100, 40], xy(100 / scale, 40 / scale)]);
			player.release();
			view.unmount();
		}
	});

	it("follows only the first finger", () => {
		mount({ onRelease: stay });
		player.touch([50, 50], 1);
		player.touch([60, 60], 2);
		player.slide([400, 400], 2);
		player.lift(2);
		player.slide([80, 50], 1);
		expect(placeOf()).toEqual([30, 0]);
	});

	it("keeps to its axis, stretches past a bound, and comes back inside", () => {
		mount({ axis: "y", min: xy(0, -math.huge), max: xy(0, 100), elasticity: 0.25 });
		hold(70, 300);
		expect(placeOf()).toEqual([0, 150]);
		advance(0.2);
		player.release();
		advance(2);
		expect(placeOf()).toEqual([0, 100]);
	});

	it("does not jump when it is grabbed while stretched", () => {
		mount({ max: Vector2.zero, elasticity: 0.5, onRelease: stay });
		player.drag([50, 50], [130, 50]);
		player.drag([100, 50], [120, 50]);
		expect(placeOf()).toEqual([50, 0]);
	});

	it("leaves a finger to a list inside that can scroll", () => {
		const list = <scrollingframe {...at(0, 100, 200, 100)} CanvasSize={UDim2.fromOffset(0, 900)} />;
		mount({ axis: "y", onRelease: stay }, list);
		player.drag([50, 190], [50, 110], { by: "touch" });
		expect(placeOf()).toEqual([0, 0]);
		player.drag([50, 50], [50, 90], { by: "touch" });
		expect(placeOf()).toEqual([0, 40]);
	});

	it("measures the velocity of the last moment, and none after a rest", () => {
		const { calls, add } = record<Vector2>();
		const onRelease = ({ velocity }: DragRelease) => {
			add(velocity);
			return Snap({ target: Vector2.zero });
		};
		mount({ onRelease });
		for (const rest of [0, 0.15]) {
			hold(-40, 0);
			for (const frame of $range(1, 20)) {
				step();
				player.move([10 + frame * 10, 50]);
			}
			advance(rest);
			player.release();
		}
		expect(calls[0].X).toBeCloseTo(600, 1);
		expect(calls[1]).toBe(Vector2.zero);
	});

	it("hands the velocity to a spring", () => {
		const { calls, add } = record<Vector2>();
		mount({ onRelease: () => Spring({ target: Vector2.zero, speed: 5 }), onRest: add });
		player.drag([50, 50], [250, 50]);
		advance(0.1);
		// (x₀ + (v₀ + ωx₀) t) e^(-ωt), from 200 at 1000 px/s.
		expect(placeOf()).toEqual([243, 0]);
		advance(3);
		expect(calls).toEqual([Vector2.zero]);
	});

	it("coasts to the snap point that a flick leads to", () => {
		mount({ onRelease: ({ velocity }) => Decay({ velocity, snap: [xy(0, 0), xy(0, 400)] }) });
		player.drag([50, 50], [50, 130], { seconds: 1 });
		advance(3);
		expect(placeOf()).toEqual([0, 0]);
		player.drag([50, 50], [50, 130], { seconds: 0.1 });
		advance(3);
		expect(placeOf()).toEqual([0, 400]);
	});

	it("is caught in flight: a tap lets it fly on, and a drag takes over", () => {
		const { drag } = mount({ onRelease: stay });
		const flight = act(() => drag.play(Spring({ target: xy(1000, 0), speed: 2 })));
		advance(0.3);
		const [caught] = placeOf();
		player.press(gui("Card"));
		advance(0.5);
		expect(placeOf()).toEqual([caught, 0]);
		player.release();
		advance(0.3);
		const [later] = placeOf();
		expect(later).toBeGreaterThan(caught + 100);
		player.drag([later + 50, 50], [later + 20, 50]);
		advance(1);
		expect([placeOf(), flight.status]).toEqual([[later - 30, 0], "cancelled"]);
	});

	it("is let go by a release anywhere", () => {
		const { drag } = mount({ max: xy(10, 10), elasticity: 0 });
		hold(900, 700);
		expect(drag.isDragging.getValue()).toBe(true);
		player.release();
		player.move([0, 0]);
		expect([drag.isDragging.getValue(), placeOf()]).toEqual([false, [10, 10]]);
	});

	for (const cause of ["the menu opens", "it is disabled", "play is called"]) {
		it(`lets go with no release when ${cause}`, () => {
			const { calls, add } = record<DragRelease>();
			const options: DragOptions = { onRelease: add as (release: DragRelease) => void };
			const { view, scene, drag } = mount(options);
			const before = leftovers();
			hold(100, 0);
			if (cause === "the menu opens") player.openMenu();
			else if (cause === "it is disabled") view.rerender(scene({ ...options, disabled: true }));
			else drag.play(Spring({ target: Vector2.zero }));
			player.move([600, 600]);
			advance(2);
			expect([placeOf(), drag.isDragging.getValue(), leftovers()]).toEqual([[0, 0], false, before]);
			player.release();
			expect(calls).toEqual([]);
		});
	}

	it("leaves nothing when it is unmounted in the middle of a drag", () => {
		const view = render(<></>);
		const before = leftovers();
		view.rerender(<Card children={<textbutton {...at(0, 0, 200, 200)} />} />);
		hold(100, 0);
		view.rerender(<></>);
		player.move([300, 300]);
		expect(leftovers()).toEqual(before);
	});

	for (const mode of ["reduced", "none"] as const) {
		it(`still follows the pointer under "${mode}", and lands at once`, () => {
			const card = <Card key="Card" options={{ onRelease: () => Spring({ target: xy(500, 0) }) }} />;
			render(<MotionProvider mode={mode}>{card}</MotionProvider>);
			hold(100, 0);
			expect(placeOf()).toEqual([100, 0]);
			player.release();
			expect(placeOf()).toEqual([500, 0]);
		});
	}

	it("reports a bad onRelease, and goes back", () => {
		mount({ onRelease: () => Spring({ target: 0 }) as never });
		player.drag([50, 50], [150, 50]);
		advance(1);
		expect(takeErrors()[0]).toContain("the result of onRelease must be a definition that moves a Vector2");
		expect(placeOf()).toEqual([0, 0]);
	});

	it("names a bad option", () => {
		const use = (options: object) => () => renderHook(() => useDrag(options));
		expect(use({ axis: "z" })).toThrow('useDrag: axis must be one of "x", "y", but is "z"');
		expect(use({ max: 5 })).toThrow("useDrag: max must be a Vector2, but is 5");
	});

	it("warns of bounds and numbers that have gone bad, and keeps working", () => {
		const { view, scene } = mount({ max: xy(80, 0), elasticity: 0 });
		view.rerender(scene({ max: xy(0 / 0, 0), elasticity: 2 }));
		player.drag([50, 50], [350, 50]);
		expect([placeOf(), takeWarnings().size()]).toEqual([[80, 0], 2]);
		view.rerender(scene({ min: xy(5, 0), max: xy(1, 0) }));
		advance(2);
		expect([placeOf(), takeWarnings()]).toEqual([[5, 0], [expect.stringContaining("min is greater than max")]]);
	});
});

describeBothSignals("useDrag among other things", () => {
	it("goes on through a render that gives it a new ref function", () => {
		function Inline() {
			const drag = useDrag({ onRelease: stay });
			return <frame key="Card" ref={(card) => drag.ref(card)} {...at(0, 0, 200, 200)} Position={drag.position} />;
		}
		const before = leftovers().connections;
		const view = render(<Inline />);
		hold(40, 0);
		view.rerender(<Inline />);
		player.release([150, 50]);
		advance(1);
		expect(placeOf()).toEqual([100, 0]);
		view.unmount();
		expect(leftovers().connections).toEqual(before);
	});

	it("leaves the mouse on a scroll bar to the list, and takes it on the list's content", () => {
		mount({ onRelease: stay }, <scrollingframe {...at(0, 0, 200, 200)} CanvasSize={UDim2.fromOffset(0, 900)} />);
		player.drag([195, 20], [195, 120]);
		expect(placeOf()).toEqual([0, 0]);
		player.drag([100, 20], [100, 120]);
		expect(placeOf()).toEqual([0, 100]);
	});

	it("does not enable a button that was disabled during the drag", () => {
		function Buy({ disabled }: { disabled: boolean }) {
			const [, props] = useInteractionState({ disabled });
			return <textbutton key="Buy" {...props} {...at(0, 0, 100, 100)} />;
		}
		const scene = (disabled: boolean) => <Card key="Card" children={<Buy disabled={disabled} />} />;
		const view = render(scene(false));
		hold(40, 0);
		view.rerender(scene(true));
		player.release();
		expect(gui("Buy").Interactable).toBe(false);
		view.rerender(scene(false));
		expect(gui("Buy").Interactable).toBe(true);
	});
});

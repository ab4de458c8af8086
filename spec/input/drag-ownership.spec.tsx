import { DragOptions, DragRelease, Snap, useDrag } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { at, gui, record } from "../primitives/kit";
import { act, advance, createGui, describeBothSignals, find, player, render, step } from "../support";

const xy = (x: number, y: number) => new Vector2(x, y);
const stay = ({ offset }: DragRelease) => Snap({ target: offset });
const placeOf = (name = "Card") => [gui(name).AbsolutePosition.X, gui(name).AbsolutePosition.Y];
const scrolled = () => find<ScrollingFrame>("List").CanvasPosition.Y;

function Card(props: React.PropsWithChildren<DragOptions>) {
	const { children, axis, start, max, elasticity, onStart, onMove } = props;
	const drag = useDrag({ onRelease: stay, axis, start, max, elasticity, onStart, onMove });
	return (
		<frame ref={drag.ref} Position={drag.position} Size={UDim2.fromOffset(200, 300)}>
			{children}
		</frame>
	);
}

const list = (children?: React.ReactNode, size = 400) => (
	<scrollingframe key="List" {...at(0, 0, size, size)} CanvasSize={UDim2.fromOffset(0, 900)}>
		{children}
	</scrollingframe>
);

/** Moves a finger through some points in small steps, and leaves it down. */
function trace(first: Vector2, ...rest: Vector2[]) {
	player.touch(first);
	rest.reduce((from, to) => {
		const steps = math.round(to.sub(from).Magnitude / 4);
		for (const index of $range(1, steps)) player.slide(from.Lerp(to, index / steps));
		return to;
	}, first);
}

describeBothSignals("a finger on a draggable object in a list", () => {
	it("drags the object and leaves the list, which scrolls again afterwards", () => {
		render(list(<Card key="Card" />));
		trace(xy(50, 250), xy(50, 150));
		player.lift();
		expect([placeOf(), scrolled()]).toEqual([[0, -100], 0]);
		trace(xy(300, 250), xy(300, 150));
		expect(scrolled()).toBeGreaterThan(60);
	});

	it("does not scroll when it drifts off the drag's axis", () => {
		render(list(<Card key="Card" axis="x" />));
		trace(xy(50, 250), xy(58, 250), xy(58, 150), xy(90, 150));
		expect([placeOf(), scrolled()]).toEqual([[40, 0], 0]);
	});

	it("scrolls when it sets out across the axis, and then never drags", () => {
		render(list(<Card key="Card" axis="x" />));
		trace(xy(50, 250), xy(50, 150), xy(190, 150));
		expect([placeOf()[0], scrolled() > 60]).toEqual([0, true]);
	});

	it("leaves a list that is merely beneath the object", () => {
		render(
			<>
				{list()}
				<Card key="Card" />
			</>,
		);
		trace(xy(50, 250), xy(50, 150));
		expect([placeOf(), scrolled()]).toEqual([[0, -100], 0]);
	});
});

describeBothSignals("a finger on a list inside a draggable object", () => {
	const mount = (options?: DragOptions) =>
		render(<Card key="Card" axis="y" {...options} children={list(undefined, 200)} />);

	it("drags when it pulls down on a list that is at its top", () => {
		mount();
		trace(xy(50, 50), xy(50, 150));
		expect([placeOf(), scrolled()]).toEqual([[0, 100], 0]);
	});

	it("scrolls the list to its top, and drags from there with no jump", () => {
		mount();
		act(() => (find<ScrollingFrame>("List").CanvasPosition = xy(0, 40)));
		trace(xy(50, 50), xy(50, 190));
		expect(scrolled()).toBe(0);
		// 140 px, less 40 of scrolling and the 12 before that starts.
		expect(math.abs(placeOf()[1] - 88)).toBeLessThanOrEqual(12);
	});

	it("stays with the list when the drag has no room either", () => {
		mount({ max: Vector2.zero });
		trace(xy(50, 50), xy(50, 150));
		expect(placeOf()).toEqual([0, 0]);
	});
});

describeBothSignals("a dragged object", () => {
	it("stays under the pointer while its ancestors move and scroll", () => {
		render(<frame key="Outer" {...at(0, 0, 500, 500)} children={list(<Card key="Card" />)} />);
		player.press([50, 50]);
		player.move([100, 100]);
		act(() => (gui("Outer").Position = UDim2.fromOffset(30, 0)));
		step();
		expect(placeOf()).toEqual([50, 50]);
		player.wheel(-1);
		advance(1);
		expect([placeOf(), scrolled()]).toEqual([[50, 50], 100]);
		player.move([110, 100]);
		expect(placeOf()).toEqual([60, 50]);
	});

	it("follows exactly when it is held by a grip inside it", () => {
		function Panel() {
			const drag = useDrag();
			return (
				<frame key="Card" Position={drag.position} children={<frame ref={drag.ref} {...at(0, 0, 99, 99)} />} />
			);
		}
		render(<Panel />);
		player.drag([50, 50], [250, 90]);
		expect(placeOf()).toEqual([200, 40]);
	});

	it("follows the pointer in a turned parent", () => {
		render(<frame {...at(300, 300, 200, 300)} Rotation={90} children={<Card key="Card" />} />);
		const [x, y] = placeOf();
		player.drag([400, 450], [460, 450]);
		expect([math.round(placeOf()[0] - x), math.round(placeOf()[1] - y)]).toEqual([60, 0]);
	});

	it("comes within bounds that have shrunk, unless it was sent outside them", () => {
		const scene = (max: Vector2) => (
			<>
				<Card key="Card" start={xy(600, 50)} max={max} />
				<Card key="Away" start={xy(900, 50)} max={max} />
			</>
		);
		render(scene(xy(800, 800))).rerender(scene(xy(300, 800)));
		advance(2);
		expect([placeOf(), placeOf("Away")]).toEqual([
			[300, 50],
			[900, 50],
		]);
	});

	it("activates no button that the mouse ends on, inside it or not", () => {
		const { calls, add } = record<string>();
		const button = (name: string, x: number) => (
			<textbutton {...at(x, 0, 100, 100)} Event={{ Activated: () => add(name) }} />
		);
		render(
			<>
				<Card key="Card" max={Vector2.zero} elasticity={0} children={button("inside", 100)} />
				{button("outside", 400)}
			</>,
		);
		player.drag([50, 50], [150, 50]);
		player.drag([50, 50], [450, 50]);
		expect(calls).toEqual([]);
		player.click([150, 50]);
		player.click([450, 50]);
		expect(calls).toEqual(["inside", "outside"]);
	});

	for (const kind of ["PluginWidget", "SurfaceGui"] as const) {
		it(`is let go in a ${kind}, where the drag began on a button`, () => {
			const { calls, add } = record<Instance>();
			const host = createGui(kind);
			const button = <textbutton key="Grip" {...at(0, 0, 100, 100)} Event={{ Activated: add }} />;
			render(
				createPortal(
					<frame key="Story" Size={UDim2.fromScale(1, 1)} children={<Card key="Card" children={button} />} />,
					host,
				),
			);
			player.enter(host);
			player.drag([50, 50], [350, 50]);
			player.move([600, 50]);
			expect([find<Frame>("Card", host).AbsolutePosition.X, calls]).toEqual([300, []]);
			player.click([350, 50]);
			expect(calls.size()).toBe(1);
		});
	}

	it("tells of its start once, and of each move with the pointer's place", () => {
		const { calls, add } = record<string>();
		render(
			<Card
				onStart={({ offset }) => add(`start ${offset.X}`)}
				onMove={({ offset, point }) => add(`${offset.X} at ${point.X}`)}
			/>,
		);
		player.press([50, 50]);
		for (const x of [53, 60, 80]) player.move([x, 50]);
		expect(calls).toEqual(["start 0", "10 at 60", "30 at 80"]);
	});
});

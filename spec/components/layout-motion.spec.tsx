import { DynamicList, LayoutMotion, MotionProvider, Tween, useAnimation, useGroupAnimation } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { createBinding, memo } from "@rbxts/react";
import { gui } from "../primitives/kit";
import {
	act,
	advance,
	describeBothSignals,
	find,
	frameConnections,
	leftovers,
	rectOf,
	render,
	setReducedMotion,
	setScreen,
	step,
	takeWarnings,
} from "../support";

const ROW = UDim2.fromOffset(100, 50);
const content = (name: string) => find<Frame>("Content", find(name));
const topOf = (name: string) => content(name).AbsolutePosition.Y;
const isInPlace = (name: string) => content(name).AbsolutePosition.sub(gui(name).AbsolutePosition).Magnitude < 0.01;

const rows = (names: string) =>
	names.split("").map((name, index) => (
		<LayoutMotion key={name} LayoutOrder={index}>
			<frame key="Content" Size={ROW} />
		</LayoutMotion>
	));

function List(props: React.InstanceProps<Frame>) {
	return (
		<frame key="List" Size={UDim2.fromOffset(200, 400)} {...props}>
			<uilistlayout key="Layout" SortOrder="LayoutOrder" />
			{props.children}
		</frame>
	);
}

describeBothSignals("LayoutMotion", () => {
	it("is in its place on mount, and does nothing at rest", () => {
		render(<List>{rows("ABC")}</List>);
		step();
		expect([["A", "B", "C"].map(topOf), frameConnections()]).toEqual([[0, 50, 100], 0]);
	});

	it("glides on a spring after a sort, and keeps its size meanwhile", () => {
		render(<List>{rows("ABC")}</List>).rerender(<List>{rows("CBA")}</List>);
		expect(["A", "B", "C"].map(topOf)).toEqual([0, 50, 100]);
		advance(0.1);
		// 100 (1 + ωt) e^(-ωt) is left to go, with ω = 20.
		expect(["A", "B", "C"].map(topOf)).toEqual([59, 50, 41]);
		expect(rectOf(gui("C"))).toEqual([0, 0, 100, 50]);
		advance(1);
		expect([["A", "B", "C"].map(topOf), frameConnections()]).toEqual([[100, 50, 0], 0]);
	});

	it("renders nothing while it glides", () => {
		// Its body is called in place, so that its own renders are the ones counted.
		const { render: useBody } = LayoutMotion as unknown as { render: (props: object) => React.Element };
		let renders = 0;
		const Counted = memo(() => {
			renders += 1;
			return useBody({ LayoutOrder: 5, children: <frame key="Content" Size={ROW} /> });
		});
		const scene = (names: string) => <List>{[...rows(names), <Counted key="Z" />]}</List>;
		const view = render(scene("A"));
		renders = 0;
		view.rerender(scene("AB"));
		advance(0.1);
		expect([topOf("Z"), renders]).toEqual([80, 0]);
	});

	it("turns round from where it is, with its velocity", () => {
		const view = render(<List>{rows("ABCDEF")}</List>);
		view.rerender(<List>{rows("BCDEFA")}</List>);
		advance(0.05);
		const turn = topOf("A");
		view.rerender(<List>{rows("ABCDEF")}</List>);
		expect(topOf("A")).toBe(turn);
		step();
		expect(topOf("A")).toBeGreaterThan(turn);
		advance(1);
		expect(topOf("A")).toBe(0);
	});

	it("is never drawn at its new place first, though React had no part in the move", () => {
		render(<List>{[<frame key="Banner" Size={ROW} LayoutOrder={-1} />, ...rows("A")]}</List>);
		step();
		gui("Banner").Visible = false;
		step();
		expect([topOf("A"), gui("A").AbsolutePosition.Y]).toEqual([50, 0]);
		advance(1);
		expect(topOf("A")).toBe(0);
	});

	it("glides in both axes in a grid", () => {
		const scene = (names: string) => (
			<frame Size={UDim2.fromOffset(200, 200)}>
				<uigridlayout SortOrder="LayoutOrder" CellSize={ROW} CellPadding={new UDim2()} />
				{rows(names)}
			</frame>
		);
		render(scene("AB")).rerender(scene("XAB"));
		advance(0.1);
		expect([rectOf(content("B")), isInPlace("X")]).toEqual([[41, 30, 100, 50], true]);
	});

	it("takes no scrolling for a layout change, and still sees one that comes with it", () => {
		const scene = (names: string) => (
			<scrollingframe key="List" Size={UDim2.fromOffset(200, 100)} CanvasSize={UDim2.fromOffset(0, 900)}>
				<uiscale Scale={2} />
				<uilistlayout SortOrder="LayoutOrder" />
				{rows(names)}
			</scrollingframe>
		);
		const view = render(scene("AB"));
		find<ScrollingFrame>("List").CanvasPosition = new Vector2(0, 30);
		step();
		expect([topOf("B"), frameConnections()]).toEqual([70, 0]);
		find<ScrollingFrame>("List").CanvasPosition = new Vector2(0, 40);
		view.rerender(scene("BA"));
		expect(topOf("B")).toBe(60);
	});

	const changes: Record<string, () => unknown> = {
		"a resized screen": () => setScreen({ width: 800, height: 600 }),
		"a changed UIScale": () => (find<UIScale>("Scale").Scale = 1.5),
		"a moving parent": () => (gui("List").Position = UDim2.fromOffset(300, 70)),
		"a turning parent": () => (gui("List").Rotation = 30),
	};
	for (const [title, change] of pairs(changes)) {
		it(`takes ${title} for no layout change, and glides after it as before`, () => {
			const scene = (names: string) => (
				<frame key="List" Size={UDim2.fromScale(0.5, 0.5)}>
					<uiscale key="Scale" />
					<uilistlayout SortOrder="LayoutOrder" VerticalAlignment="Bottom" HorizontalAlignment="Center" />
					{rows(names)}
				</frame>
			);
			const view = render(scene("AB"));
			step();
			change();
			step();
			expect([isInPlace("A"), isInPlace("B"), frameConnections()]).toEqual([true, true, 0]);
			const top = topOf("A");
			view.rerender(scene("BA"));
			expect(topOf("A")).toBeCloseTo(top, 1);
		});
	}

	it("does not glide when the ScreenGui's own UIScale leaves the list less room", () => {
		const scene = (scale: number) => (
			<>
				<uiscale Scale={scale} />
				<frame Size={UDim2.fromScale(1, 1)}>
					<uilistlayout VerticalAlignment="Bottom" />
					{rows("A")}
				</frame>
			</>
		);
		render(scene(1)).rerender(scene(2));
		step();
		expect(topOf("A")).toBe(922);
	});

	it("leaves the rows that stay on screen alone when a list grows from its bottom", () => {
		const scene = (names: string) => (
			<List AnchorPoint={Vector2.yAxis} Position={UDim2.fromOffset(0, 500)} Size={new UDim2()} AutomaticSize="XY">
				{rows(names)}
			</List>
		);
		render(scene("AC")).rerender(scene("ABC"));
		expect([topOf("A"), topOf("C"), isInPlace("C")]).toEqual([400, 450, true]);
	});

	it("carries a list inside it along as one", () => {
		const scene = (order: number) => (
			<List>
				<frame Size={ROW} LayoutOrder={1} />
				<LayoutMotion key="Group" LayoutOrder={order}>
					<uilistlayout SortOrder="LayoutOrder" />
					{rows("AB")}
				</LayoutMotion>
			</List>
		);
		render(scene(0)).rerender(scene(2));
		advance(0.1);
		expect([topOf("A"), isInPlace("A")]).toEqual([30, true]);
	});

	it("appears in its place when it is made visible", () => {
		render(<List>{rows("ABC")}</List>);
		act(() => (gui("C").Visible = false));
		step();
		act(() => (gui("C").Visible = true));
		step();
		expect(topOf("C")).toBe(100);
	});

	for (const mode of ["sync", "pop"] as const) {
		it(`closes the gap of a child that leaves a "${mode}" list, with no jump`, () => {
			const exit = useAnimation({ fade: Tween({ target: 1, info: new TweenInfo(0.3) }) });
			const Row = memo(() => {
				const [{ fade }] = useGroupAnimation({ exit }, { fade: 0 }, { presence: { exit: "exit" } });
				return <LayoutMotion children={<frame key="Content" Size={ROW} BackgroundTransparency={fade} />} />;
			});
			const scene = (names: string[]) => (
				<List
					children={
						<DynamicList
							mode={mode}
							children={names.map((name) => (
								<Row key={name} />
							))}
						/>
					}
				/>
			);
			render(scene(["A", "B", "C"])).rerender(scene(["A", "C"]));
			let top = 100;
			for (const frame of $range(1, 60)) {
				step();
				expect(math.abs(top - topOf("C"))).toBeLessThan(8);
				top = topOf("C");
				if (frame === 6) expect([topOf("B"), top]).toEqual([50, mode === "pop" ? 70 : 100]);
			}
			expect(top).toBe(50);
		});
	}

	for (const mode of ["reduced", "none"] as const) {
		it(`does not glide under "${mode}"`, () => {
			const scene = (names: string) => <MotionProvider mode={mode} children={<List>{rows(names)}</List>} />;
			render(scene("AB")).rerender(scene("BA"));
			expect(topOf("A")).toBe(50);
		});
	}

	it("lands when the player turns reduced motion on", () => {
		render(<List>{rows("AB")}</List>).rerender(<List>{rows("BA")}</List>);
		step();
		act(() => setReducedMotion(true));
		expect(topOf("A")).toBe(50);
	});

	it("leaves nothing when it is unmounted in a glide", () => {
		const view = render(<></>);
		const before = leftovers();
		view.rerender(<List>{rows("AB")}</List>);
		view.rerender(<List>{rows("BA")}</List>);
		step();
		view.rerender(<></>);
		expect(leftovers()).toEqual(before);
	});

	it("names a bad spring", () => {
		expect(() => render(<LayoutMotion speed={"fast" as never} />)).toThrow(
			"LayoutMotion: speed must be a finite number",
		);
	});

	it("keeps its last good spring while the game's data gives none, and warns once", () => {
		const scene = (order: number, speed: number) => (
			<List>
				<frame Size={UDim2.fromOffset(100, 100)} LayoutOrder={1} />
				<LayoutMotion key="A" LayoutOrder={order} speed={speed} children={<frame key="Content" Size={ROW} />} />
			</List>
		);
		const view = render(scene(0, 10));
		view.rerender(scene(0, -1));
		view.rerender(scene(2, 0 / 0));
		advance(0.2);
		expect([topOf("A"), takeWarnings()]).toEqual([59, [expect.stringContaining("LayoutMotion: speed must be")]]);
		advance(1);
		view.rerender(scene(0, 20));
		advance(0.1);
		expect(topOf("A")).toBe(41);
	});
});

describeBothSignals("LayoutMotion, whenever the engine signals a move", () => {
	it("holds its children back before any layout pass, when a plain sibling comes or goes", () => {
		const kept = rows("A");
		const scene = (hasHeader: boolean) => (
			<List>
				{hasHeader && <frame key="Header" LayoutOrder={-1} Size={ROW} />}
				<>{kept}</>
			</List>
		);
		const view = render(scene(false));
		step();
		view.rerender(scene(true));
		expect(topOf("A")).toBe(0);
		advance(1);
		view.rerender(scene(false));
		expect(topOf("A")).toBe(50);
	});

	it("does so too when a binding sorts it", () => {
		const [order, setOrder] = createBinding(-1);
		render(
			<List>
				{rows("A")}
				<LayoutMotion key="B" LayoutOrder={order}>
					<frame key="Content" Size={ROW} />
				</LayoutMotion>
			</List>,
		);
		step();
		act(() => setOrder(1));
		expect(["A", "B"].map(topOf)).toEqual([50, 0]);
	});

	it("takes no glide from a canvas that scrolls by fractions of a pixel", () => {
		render(
			<scrollingframe key="List" Size={UDim2.fromOffset(200, 100)} CanvasSize={UDim2.fromOffset(0, 900)}>
				<uiscale Scale={0.5} />
				<uilistlayout SortOrder="LayoutOrder" />
				{rows("ABC")}
			</scrollingframe>,
		);
		for (const y of [0, 10.45, 20.55, 30.45]) {
			find<ScrollingFrame>("List").CanvasPosition = new Vector2(0, y);
			step();
			expect([isInPlace("A"), frameConnections()]).toEqual([true, 0]);
		}
	});
});

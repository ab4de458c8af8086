import {
	DynamicList,
	LayoutMotion,
	ListMode,
	Tween,
	useAnimation,
	useGroupAnimation,
	usePresence,
} from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { observers } from "../../tools/engine";
import { nodeOf } from "../../tools/engine/instances/node";
import { linear } from "../core/kit";
import { act, advance, describeBothSignals, find, query, rectOf, render, step } from "../support";

const STATES = { exit: useAnimation({ fade: Tween({ target: 1, info: linear(0.3) }) }) };
const ROW = UDim2.fromOffset(100, 40);

/** Its content has the row's name, and the place that the player sees. */
function Row({ name, glides, children }: React.PropsWithChildren<{ name: string; glides?: boolean }>) {
	useGroupAnimation(STATES, { fade: 0 }, { presence: { exit: "exit" } });
	const { order } = usePresence({ hold: false });
	const content = <frame key={name} Size={ROW} AutomaticSize="Y" children={children} />;
	return glides ? (
		<LayoutMotion children={content} />
	) : (
		<frame LayoutOrder={order} AutomaticSize="XY" children={content} />
	);
}

const list = (names: string, glides = false, mode: ListMode = "pop") => (
	<>
		<uilistlayout SortOrder="LayoutOrder" />
		<DynamicList mode={mode}>
			{names
				.split("")
				.mapFiltered((name) =>
					name === "" ? undefined : <Row key={`Row${name}`} name={name} glides={glides} />,
				)}
		</DynamicList>
	</>
);

const placesOf = (names: string) => names.split("").map((name) => rectOf(find(name)));

/** How often a list is laid out when its rows all leave at once. It fits them, so each pass resizes it. */
function countLayouts(count: number) {
	const rows = table.create(count, 0).map((_, index) => <Row key={`Row${index}`} name="Row" />);
	const scene = (children?: React.ReactNode) => (
		<frame key="Counted" AutomaticSize="XY">
			<uilistlayout SortOrder="LayoutOrder" />
			<DynamicList mode="pop" children={children} />
		</frame>
	);
	const { rerender, container } = render(scene(rows));
	step();
	// Change signals come once a frame, so the stored size is looked at after each move, which forces no layout.
	const [node, sizes] = [nodeOf(container.FindFirstChild("Counted")!), new Set<unknown>()];
	observers.push({ moved: () => sizes.add(node.values.get("AbsoluteSize")) });
	rerender(scene());
	observers.pop();
	return sizes.size();
}

describeBothSignals("children that pop together", () => {
	it("lay a long list out no more often than a short one", () => {
		const [short, long] = [countLayouts(5), countLayouts(40)];
		expect([short > 0, long]).toEqual([true, short]);
	});

	const fitted = (anchor: number, children: React.ReactNode, Rotation = 0) => (
		<frame
			key="List"
			AutomaticSize="XY"
			AnchorPoint={new Vector2(0, anchor)}
			Position={UDim2.fromOffset(300, 500)}
			Rotation={Rotation}
			children={children}
		/>
	);
	const containers: Record<string, (children: React.ReactNode) => React.Element> = {
		"shrinks to its top": (children) => fitted(0, children),
		"shrinks to its centre": (children) => fitted(0.5, children),
		"shrinks to its bottom": (children) => fitted(1, children),
		"is turned": (children) => fitted(0.5, children, 90),
		"another layout moves": (children) => (
			<frame Size={UDim2.fromOffset(300, 600)}>
				<uilistlayout VerticalAlignment="Center" />
				{fitted(0, children)}
			</frame>
		),
	};
	for (const [title, contain] of pairs(containers)) {
		for (const glides of [false, true]) {
			it(`each leave from where they were, in a container that ${title}${glides ? ", as LayoutMotions" : ""}`, () => {
				const view = render(contain(list("ABCDE", glides)));
				step();
				const before = placesOf("ACDE");
				view.rerender(contain(list("B", glides)));
				for (const _ of $range(1, 3)) {
					placesOf("ACDE").forEach((rect, index) => {
						rect.forEach((number, part) => expect(number).toBeCloseTo(before[index][part], 2));
					});
					step();
				}
				expect(find("List").AbsoluteSize.Y).toBe(40);
			});
		}
	}

	it("do so from two lists that move each other", () => {
		const scene = (first: string, second: string) => (
			<frame Size={UDim2.fromOffset(300, 600)}>
				<uilistlayout VerticalAlignment="Bottom" SortOrder="LayoutOrder" />
				<frame LayoutOrder={1} AutomaticSize="XY" children={list(first)} />
				<frame LayoutOrder={2} AutomaticSize="XY" children={list(second)} />
			</frame>
		);
		const view = render(scene("ABC", "DEF"));
		const before = placesOf("ABDE");
		view.rerender(scene("C", "F"));
		expect(placesOf("ABDE")).toEqual(before);
	});

	it("do so from a list inside a child that pops too", () => {
		function Inner() {
			return list(usePresence({ hold: false }).remove ? "Y" : "XY");
		}
		const scene = (hasGroup: boolean) =>
			fitted(1, [
				<uilistlayout key="Layout" SortOrder="LayoutOrder" />,
				<DynamicList key="Outer" mode="pop">
					<Row key="First" name="A" />
					{hasGroup && <Row key="Group" name="B" children={<Inner />} />}
				</DynamicList>,
			]);
		const view = render(scene(true));
		const before = placesOf("X");
		view.rerender(scene(false));
		expect(placesOf("X")).toEqual(before);
	});
});

describeBothSignals("LayoutMotions in a list that is scrolled to its end", () => {
	const scroll = (children: React.ReactNode) => (
		<scrollingframe
			key="List"
			Size={UDim2.fromOffset(200, 120)}
			CanvasSize={new UDim2()}
			AutomaticCanvasSize="Y"
			children={children}
		/>
	);
	const scenes: Record<string, (rows: React.Element) => React.Element> = {
		"on the canvas": scroll,
		"in a frame on the canvas": (rows) => scroll(<frame AutomaticSize="XY" children={rows} />),
	};
	for (const [title, scene] of pairs(scenes)) {
		for (const mode of ["sync", "pop"] as const) {
			for (const gone of ["A", "E", "F"]) {
				it(`glide or stay when ${gone} of A to F leaves a "${mode}" list ${title}`, () => {
					const view = render(scene(list("ABCDEF", true, mode)));
					find<ScrollingFrame>("List").CanvasPosition = new Vector2(0, 1000);
					step();
					const kept = "ABCDEF".gsub(gone, "")[0];
					let before = placesOf(kept);
					view.rerender(scene(list(kept, true, mode)));
					for (const _ of $range(1, 60)) {
						step();
						const places = placesOf(kept);
						expect(math.max(...places.map(([, y], i) => math.abs(y - before[i][1])))).toBeLessThan(7);
						before = places;
					}
					expect(before.map(([, y]) => y)).toEqual([-80, -40, 0, 40, 80]);
				});
			}
		}
	}
});

describe("a list whose instances the game destroys", () => {
	for (const victim of ["B", "RowB", "List"]) {
		it(`goes on when ${victim} is destroyed before or during an exit`, () => {
			for (const isDuring of [false, true]) {
				const scene = (names: string) => (
					<frame key="Root">
						<frame key="List" Size={UDim2.fromOffset(200, 200)} children={list(names, true)} />
					</frame>
				);
				const view = render(scene("ABC"));
				if (isDuring) view.rerender(scene("AC"));
				act(() => find(victim).Destroy());
				view.rerender(scene("AC"));
				advance(1);
				expect([query("Root") !== undefined, query("Exiting")]).toEqual([true, undefined]);
				view.unmount();
			}
		});
	}
});

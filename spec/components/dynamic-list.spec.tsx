import { DynamicList, DynamicListChildProps, Presence, Tween, useAnimation, useGroupAnimation } from "@rbxts/flowstate";
import { TransitionChildProps, TransitionFragment, usePresence } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React, { createContext, memo, useEffect, useLayoutEffect } from "@rbxts/react";
import { linear } from "../core/kit";
import { act, advance, forSeeds, frameConnections, render, setRunContext, step, takeWarnings } from "../support";

const FADES = {
	enter: useAnimation({ fade: Tween({ target: 0, info: linear() }) }),
	exit: useAnimation({ fade: Tween({ target: 1, info: linear() }) }),
};

/** Fades in and out over a second. */
function Row({ remove, destroy, text = "" }: DynamicListChildProps & { text?: string }) {
	const [{ fade }, play] = useGroupAnimation(FADES, { fade: 1 });
	const { order } = usePresence({ hold: false });
	useEffect(() => {
		play(remove ? "exit" : "enter").onEnd((finished) => finished && destroy?.());
	}, [remove]);
	return <textlabel Text={text} TextTransparency={fade} LayoutOrder={order} />;
}

const rows = (keys: readonly string[]) => keys.map((key) => <Row key={key} />);

function mountList(children: React.ReactNode) {
	const view = render(<DynamicList>{children}</DynamicList>);
	return {
		...view,
		show: (children: React.ReactNode) => view.rerender(<DynamicList>{children}</DynamicList>),
		names: () =>
			(view.container.GetChildren() as GuiObject[])
				.sort((a, b) => (a.LayoutOrder === b.LayoutOrder ? a.Name < b.Name : a.LayoutOrder < b.LayoutOrder))
				.map((child) => child.Name),
	};
}

/** A component that hands its props, or its presence, to the test. */
function spy<T extends object>(read: (props: T) => T = (props) => props) {
	const seen = { latest: {} as T, commits: 0 };
	const Component = memo((props: Partial<T>) => {
		const value = read(props as T);
		useLayoutEffect(() => {
			seen.latest = value;
			seen.commits += 1;
		});
		return <frame />;
	}) as unknown as React.FunctionComponent;
	return [Component, seen] as const;
}

const holder = () => spy<Presence>(() => usePresence());

describe("DynamicList", () => {
	it("keeps a removed child until its exit has played", () => {
		const list = mountList(rows(["A", "B"]));
		advance(1);
		list.show(rows(["B"]));
		advance(0.9);
		expect(list.names()).toEqual(["A", "B"]);
		advance(0.1);
		expect([list.names(), frameConnections()]).toEqual([["B"], 0]);
	});

	it("mounts a new child in the commit that adds it", () => {
		const counts = new Array<number>();
		function Parent({ keys }: { keys: string[] }) {
			const ref = React.useRef<Frame>();
			useLayoutEffect(() => {
				counts.push(ref.current!.GetChildren().size());
			});
			return (
				<frame ref={ref}>
					<DynamicList>{rows(keys)}</DynamicList>
				</frame>
			);
		}
		render(<Parent keys={["A"]} />).rerender(<Parent keys={["A", "B"]} />);
		expect(counts).toEqual([1, 2]);
	});

	it("keeps an exiting child in its place", () => {
		const list = mountList(rows(["A", "B", "C"]));
		list.show(rows(["X", "A", "C"]));
		expect(list.names()).toEqual(["X", "A", "B", "C"]);
	});

	it("turns a child that comes back round, on the same instance", () => {
		const list = mountList(rows(["A"]));
		const label = list.find<TextLabel>("A");
		step(1);
		list.show(undefined);
		step(0.5);
		list.show(rows(["A"]));
		step(0.5);
		expect([list.find<TextLabel>("A") === label, label.TextTransparency]).toEqual([true, 0.25]);
	});

	it("voids the destroy of an earlier exit", () => {
		const [Child, seen] = spy<DynamicListChildProps>();
		const list = mountList(<Child key="A" />);
		list.show(false);
		const old = seen.latest.destroy!;
		list.show(<Child key="A" />);
		act(old);
		expect(seen.latest.remove).toBeUndefined();
		list.show(false);
		act(old);
		expect(list.names()).toEqual(["A"]);
		act(seen.latest.destroy!);
		expect(list.names()).toEqual([]);
	});

	it("ends with the last of 50 quick swaps, with its last props", () => {
		const list = mountList(undefined);
		for (const index of $range(1, 50)) {
			list.show(<Row key={`K${index % 7}`} text={`${index}`} />);
			step();
		}
		advance(1);
		expect([list.names(), list.find<TextLabel>("K1").Text]).toEqual([["K1"], "50"]);
	});

	it("does not render the siblings of a child that leaves", () => {
		const [Sibling, seen] = holder();
		const sibling = <Sibling key="B" />;
		const list = mountList([<Row key="A" />, sibling]);
		list.show([sibling]);
		advance(1);
		expect([list.names(), seen.commits]).toEqual([["B"], 1]);
	});

	it("takes any nesting of arrays, tables by name and fragments, and changes none", () => {
		const named = table.freeze({ Z: table.freeze(<Row />), Y: table.freeze(<Row />) });
		const children = (more: string[]) =>
			[false, named, <>{rows(more)}</>, [[<Row key="Deep" />]]] as React.ReactNode;
		const list = mountList(children(["M"]));
		list.show(children(["M", "N"]));
		expect(list.names()).toEqual(["Y", "Z", "M", "N", "Deep"]);
		takeWarnings();
		list.show(named);
		advance(1);
		expect(list.names()).toEqual(["Y", "Z"]);
	});

	it("gives each child of a keyed fragment its own exit", () => {
		const pair = (key: string) => <React.Fragment key={key}>{rows(["Top", "Bottom"])}</React.Fragment>;
		const list = mountList([pair("A"), pair("B")]);
		list.show([pair("B")]);
		expect(list.names()).toEqual(["Top", "Bottom", "Top", "Bottom"]);
		advance(1);
		expect(list.names()).toEqual(["Top", "Bottom"]);
	});

	it("keeps a child with no key mounted when it gains a sibling", () => {
		const list = mountList(<Row />);
		const [first] = list.container.GetChildren();
		list.show([<Row />, <Row key="B" />]);
		expect([first.Parent === list.container, list.names().size()]).toEqual([true, 2]);
		takeWarnings();
	});

	it("names a child that is no element", () => {
		expect(() => mountList("text" as never)).toThrow('DynamicList: a child must be an element, but is "text"');
	});

	it("warns once about a child that never leaves, and only in Studio", () => {
		const [Stuck] = spy();
		for (const context of ["client", "studio"] as const) {
			setRunContext(context);
			const list = mountList([<Stuck key="Stuck" />, <Row key="Fine" />]);
			list.show(undefined);
			advance(20, 2);
			expect(takeWarnings()).toEqual(
				context === "client" ? [] : [expect.stringContaining('DynamicList: "Stuck"')],
			);
		}
	});

	it("shows exactly the children it was given, in order, after any run of changes", () => {
		forSeeds(25, (random) => {
			const list = mountList(undefined);
			let keys = new Array<string>();
			for (const _ of $range(1, 25)) {
				keys = random.shuffle(["A", "B", "C", "D", "E", "F"]).filter(() => random.chance());
				list.show(rows(keys));
				step(random.pick([0, 0.02, 0.4, 1]));
				expect(list.names().filter((name) => keys.includes(name))).toEqual(keys);
			}
			step(1);
			expect([list.names(), frameConnections()]).toEqual([keys, 0]);
			list.unmount();
		});
	});
});

describe("usePresence", () => {
	it("holds a host element until every holder has let go", () => {
		const [[First, first], [Second, second]] = [holder(), holder()];
		const list = mountList(
			<frame key="Card">
				<First />
				<Second />
			</frame>,
		);
		act(first.latest.destroy);
		list.show(undefined);
		act(second.latest.destroy);
		expect([first.latest.remove, list.names()]).toEqual([true, ["Card"]]);
		act(first.latest.destroy);
		expect(list.names()).toEqual([]);
	});

	it("lets a host element or a provider with no holder leave at once", () => {
		const Context = createContext(0);
		const list = mountList([
			<frame key="Bare" />,
			<Context.Provider key="Provided" value={1}>
				<frame />
			</Context.Provider>,
		]);
		list.show(undefined);
		expect(list.names()).toEqual([]);
	});

	it("stops waiting for a holder that unmounts", () => {
		const [Holder] = holder();
		let hide: () => void;
		function Card() {
			const [shown, setShown] = React.useState(true);
			hide = () => setShown(false);
			return <frame>{shown && <Holder />}</frame>;
		}
		const list = mountList(<Card key="Card" />);
		list.show(undefined);
		act(() => hide());
		expect(list.names()).toEqual([]);
	});

	it("is present for ever outside a list", () => {
		const [Holder, seen] = holder();
		render(<Holder />);
		act(seen.latest.destroy);
		expect([seen.latest.remove, seen.latest.order]).toEqual([false, 1]);
	});
});

describe("TransitionFragment", () => {
	it("takes a child through entering, exiting and a return", () => {
		const [Child, seen] = spy<TransitionChildProps>();
		const tree = (shown: boolean) => <TransitionFragment>{shown && <Child key="A" />}</TransitionFragment>;
		const phase = () => [seen.latest.entering, seen.latest.exiting];

		const view = render(tree(true));
		view.rerender(tree(true));
		expect(phase()).toEqual([true, false]);
		const firstEntrance = seen.latest.onEnterComplete!;
		act(firstEntrance);
		expect(phase()).toEqual([false, false]);

		view.rerender(tree(false));
		expect(phase()).toEqual([false, true]);
		view.rerender(tree(true));
		act(firstEntrance);
		act(seen.latest.onExitComplete!);
		expect(phase()).toEqual([true, false]);

		view.rerender(tree(false));
		act(seen.latest.onExitComplete!);
		expect(view.query("A")).toBeUndefined();
	});
});

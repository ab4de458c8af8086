import { AnimationGroup, AnimationGroupProps, Dialog, DynamicList, DynamicListChildProps } from "@rbxts/flowstate";
import { GroupOptions, MotionProvider, Tween, useAnimation, useGroupAnimation } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React, { memo, useEffect, useState } from "@rbxts/react";
import { linear } from "../core/kit";
import { act, advance, find, frameConnections, query, render, step } from "../support";

const turnTo = (target: number) => useAnimation({ turn: Tween({ target, info: linear() }) });
const STATES = { shown: turnTo(100), hidden: turnTo(0), exit: turnTo(-100) };

/** Its Rotation is how many hundredths of a second it has been playing "shown". */
const Card = memo((options: GroupOptions<keyof typeof STATES>) => {
	const [{ turn }] = useGroupAnimation(STATES, { turn: 0 }, options);
	return <frame Rotation={turn} />;
});

function Deaf() {
	useGroupAnimation({ other: turnTo(1) }, { turn: 0 });
	return undefined;
}

const cards = (names: string) => names.split(" ").map((name) => <Card key={name} />);
const turns = (names: string) => names.split(" ").map((name) => math.round(find(name).Rotation));

function mount(props: AnimationGroupProps, children: React.ReactNode) {
	const log = new Array<string>();
	const tree = (changes: AnimationGroupProps) => (
		<AnimationGroup onEnd={(finished, state) => log.push(`${state} ${finished}`)} {...props} {...changes}>
			{changes.children ?? children}
		</AnimationGroup>
	);
	const view = render(tree({}));
	return { ...view, log, change: (changes: AnimationGroupProps) => view.rerender(tree(changes)) };
}

describe("AnimationGroup", () => {
	for (const [staggerFrom, expected] of [
		["first", [40, 30, 20, 10]],
		["last", [10, 20, 30, 40]],
		["center", [30, 40, 40, 30]],
	] as const) {
		it(`staggers from the ${staggerFrom}, counting only those that play the state`, () => {
			mount({ state: "shown", stagger: 0.1, delay: 0.1, staggerFrom }, [
				<Deaf key="Deaf" />,
				<frame key="Box">{cards("A B")}</frame>,
				<Card key="Own" state="hidden" />,
				...cards("C D"),
			]);
			step(0.5);
			expect([turns("A B C D"), turns("Own")]).toEqual([expected, [0]]);
		});
	}

	it("uses the tree order of the moment, even for memoised children", () => {
		const group = mount({ state: "hidden", stagger: 0.1 }, cards("A B C"));
		group.change({ children: cards("C A B") });
		advance(2);
		group.change({ children: cards("C A B"), state: "shown" });
		step(0.5);
		expect(turns("C A B")).toEqual([50, 40, 30]);
	});

	it("reports each state once: when the last child is done, or when another takes over", () => {
		const group = mount({ state: "shown", stagger: 0.5 }, cards("A B"));
		step(1.25);
		expect(group.log).toEqual([]);
		step(0.25);
		group.change({ state: "hidden" });
		group.change({ state: "unknown" });
		advance(2);
		group.change({ state: "shown" });
		group.unmount();
		expect([group.log, frameConnections()]).toEqual([["shown true", "hidden false", "unknown true"], 0]);
	});

	it("staggers late children among themselves, after what is left of the delay, and waits for them", () => {
		let reveal: () => void;
		function Late() {
			const [shown, setShown] = useState(false);
			reveal = () => setShown(true);
			return <>{shown && cards("B C")}</>;
		}
		const group = mount({ state: "shown", stagger: 0.25, delay: 0.5 }, [...cards("A"), <Late key="Late" />]);
		step(0.25);
		act(() => reveal());
		step(0.75);
		expect(turns("A B C")).toEqual([50, 50, 25]);
		step(0.5);
		expect(group.log).toEqual([]);
		step(0.25);
		expect(group.log).toEqual(["shown true"]);
	});

	it("counts a nested group as one child, unless that has a state of its own", () => {
		const group = mount({ state: "shown", stagger: 0.3 }, [
			<AnimationGroup key="Own" state="shown">
				{cards("X")}
			</AnimationGroup>,
			...cards("A"),
			<AnimationGroup key="Inner" stagger={0.1} delay={0.05}>
				{cards("B C")}
			</AnimationGroup>,
		]);
		step(0.9);
		expect(turns("X A B C")).toEqual([90, 90, 55, 45]);
		step(0.5);
		expect(group.log).toEqual([]);
		step(0.05);
		expect(group.log).toEqual(["shown true"]);
	});

	it("reaches the first child of a nested group that was empty", () => {
		const group = mount({ state: "shown" }, <AnimationGroup />);
		advance(2);
		group.change({ children: <AnimationGroup>{cards("A")}</AnimationGroup> });
		step(0.5);
		expect(turns("A")).toEqual([50]);
	});

	it('skips its delays under "none"', () => {
		render(
			<MotionProvider mode="none">
				<AnimationGroup state="shown" stagger={1} delay={1}>
					{cards("A B")}
				</AnimationGroup>
			</MotionProvider>,
		);
		expect(turns("A B")).toEqual([100, 100]);
	});

	it("names a bad prop", () => {
		expect(() => mount({ stagger: "1" as never }, undefined)).toThrow(
			"AnimationGroup: stagger must be a finite number",
		);
		expect(() => mount({ staggerFrom: "middle" as never }, undefined)).toThrow('one of "center", "first", "last"');
	});
});

describe("an exit state", () => {
	function Hand({ remove, destroy, children }: DynamicListChildProps & React.PropsWithChildren) {
		useEffect(() => destroy?.(), [remove]);
		return (
			<AnimationGroup state="shown" stagger={0.5}>
				{children}
			</AnimationGroup>
		);
	}
	const list = (child?: React.ReactNode) => <DynamicList>{child}</DynamicList>;

	it("holds a list child until the last is done, even one that calls its destroy prop", () => {
		const view = render(
			list(<Hand key="Hand">{[...cards("A"), <AnimationGroup key="In">{cards("B")}</AnimationGroup>]}</Hand>),
		);
		advance(2);
		view.rerender(list());
		step(1.25);
		expect(turns("A B")).toEqual([-100, -50]);
		step(0.25);
		expect(query("B")).toBeUndefined();
	});

	it("turns round when the child comes back", () => {
		const hand = <Hand key="Hand">{cards("A")}</Hand>;
		const view = render(list(hand));
		view.rerender(list());
		step(0.5);
		view.rerender(list(hand));
		advance(2);
		expect(turns("A")).toEqual([100]);
	});

	it("holds nothing where no descendant defines it", () => {
		const view = render(list(<Hand key="Hand">{<frame key="Box">{<Deaf />}</frame>}</Hand>));
		view.rerender(list());
		expect(query("Box")).toBeUndefined();
	});

	it("holds a dialog", () => {
		const dialog = (open: boolean) => (
			<Dialog.Root open={open}>
				<Dialog.Content>
					<AnimationGroup state="shown">{cards("A")}</AnimationGroup>
				</Dialog.Content>
			</Dialog.Root>
		);
		const view = render(dialog(true));
		view.rerender(dialog(false));
		advance(0.9);
		expect(query("A")).toBeDefined();
		advance(0.1);
		expect(query("A")).toBeUndefined();
	});
});

describe("the presence option", () => {
	const presence = { enter: "shown", exit: "exit" } as const;
	const list = (...children: React.Element[]) => <DynamicList>{children}</DynamicList>;

	// The list's own props are not options of the hook.
	const Row = ({ state }: { state?: "hidden" }) => <Card presence={presence} state={state} />;

	it("enters, turns round, exits and unmounts, with no effect of the user's", () => {
		const view = render(list(<Row key="A" />));
		step(1);
		view.rerender(list());
		step(0.5);
		view.rerender(list(<Row key="A" />));
		step(0.5);
		expect(turns("A")).toEqual([50]);
		view.rerender(list());
		step(1);
		expect([query("A"), frameConnections()]).toEqual([undefined, 0]);
	});

	it("plays the state option once it has entered", () => {
		render(list(<Row key="A" state="hidden" />));
		step(1);
		step(0.25);
		expect(turns("A")).toEqual([75]);
	});

	it("takes its turn in a group's stagger, and leaves by itself", () => {
		const tree = (names: string[]) => (
			<AnimationGroup state="shown" stagger={0.25}>
				{list(...names.map((name) => <Row key={name} />))}
			</AnimationGroup>
		);
		const view = render(tree(["A", "B"]));
		step(0.5);
		expect(turns("A B")).toEqual([50, 25]);
		view.rerender(tree(["B"]));
		step(1);
		expect([query("A"), turns("B")]).toEqual([undefined, [100]]);
	});

	it("is not called off by a render body that keeps playing another state", () => {
		let refresh: () => void;
		function Busy() {
			const [{ turn }, play] = useGroupAnimation(STATES, { turn: 0 }, { presence: { exit: "exit" } });
			const [, setCount] = useState(0);
			refresh = () => setCount((count) => count + 1);
			play("hidden");
			return <frame Rotation={turn} />;
		}
		render(list(<Busy key="A" />)).rerender(list());
		step(0.25);
		act(() => refresh());
		step(0.25);
		expect(turns("A")).toEqual([-50]);
	});

	it("names a state that is not there", () => {
		expect(() => render(<Card presence={{ exit: "gone" as never }} />)).toThrow('there is no state "gone"');
	});
});

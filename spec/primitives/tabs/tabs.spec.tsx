import { Dialog, Keyframes, MotionProvider, Tabs } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { act, advance, describeBothSignals, find, frameConnections, leftovers, PHONE, player } from "../../support";
import { render, setReducedMotion, setScreen, step } from "../../support";
import { glides, heightOf, InDialog, rest, sample } from "../controls-kit";
import { exists, gui, record, selectByGamepad, selectedName } from "../kit";
import { DEVICES, isInView, reach } from "../reach";
import { marks, Menu, NAMES } from "./scene";

const MANY = ["One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Ten"];
const shift = () => gui("TabsContent").AbsolutePosition.X;

describeBothSignals("Tabs", () => {
	it("start on the first tab that is not disabled, with no motion, and leave nothing behind", () => {
		const { calls, add } = record<string>();
		const { rerender } = render(<></>);
		const before = leftovers();
		rerender(<Menu off="Bag" onValueChange={add} />);
		expect([marks(NAMES[1]), exists(`In${NAMES[1]}`), shift()]).toEqual([true, true, 0]);
		expect([calls, frameConnections()]).toEqual([[], 0]);
		player.tap(gui("Map"));
		advance(0.12);
		rerender(<></>);
		step();
		expect(leftovers()).toEqual(before);
	});

	for (const device of DEVICES) {
		it(`are switched by ${device}, in a dialog on a phone`, () => {
			setScreen(PHONE);
			render(<InDialog children={<Menu defaultValue="Bag" />} />);
			rest();
			expect(reach(find("Map"), device)).toBe(true);
			rest();
			expect([marks("Map"), exists("InBag"), frameConnections()]).toEqual([true, false, 0]);
			expect(reach(find("InMap"), device)).toBe(true);
		});
	}

	it("glide and resize the indicator under a UIScale, and keep it on its tab when that changes", () => {
		const scene = (scale: number) => (
			<>
				<uiscale Scale={scale} />
				<Menu />
			</>
		);
		const { rerender } = render(scene(1.5));
		player.click(gui(NAMES[1]));
		const widths = sample(40, () => gui("TabsIndicator").AbsoluteSize.X);
		expect(glides(gui("Bag").AbsoluteSize.X, widths, gui(NAMES[1]).AbsoluteSize.X)).toBe(true);
		rest();
		rerender(scene(0.6));
		act(() => (find<TextButton>("Bag").Text = "A much larger bag"));
		step();
		expect(marks(NAMES[1])).toBe(true);
	});

	it("keep the indicator right as tabs come and go, and choose the first if the chosen one goes", () => {
		const { calls, add } = record<string>();
		const scene = (names: string[]) => <Menu defaultValue="Map" names={names} onValueChange={add} />;
		const { rerender } = render(scene(["Bag"]));
		expect([gui("Glider").Visible, exists("InBag")]).toEqual([false, false]);
		for (const names of [NAMES, ["Quests", "Map"]]) {
			rerender(scene(names));
			step();
			expect([marks("Map"), exists("InMap"), calls]).toEqual([true, true, []]);
		}
		rerender(scene(["Quests", "Bag"]));
		rest();
		expect([marks("Quests"), exists("InQuests"), calls]).toEqual([true, true, ["Quests"]]);
	});

	it("scroll a list that is too wide, and keep the chosen tab in view", () => {
		setScreen({ width: 320, height: 568 });
		render(<Menu names={MANY} defaultValue="Nine" />);
		expect([isInView(gui("Nine")), marks("Nine"), frameConnections()]).toEqual([true, true, 0]);
		expect(reach(find("Two"), "finger")).toBe(true);
		rest();
		expect([isInView(gui("Two")), marks("Two")]).toEqual([true, true]);
		player.push("ButtonL1");
		player.push("ButtonL1");
		rest();
		expect([isInView(gui("Ten")), marks("Ten")]).toEqual([true, true]);
		act(() => setScreen({ width: 200, height: 568 }));
		step();
		expect(isInView(gui("Ten"))).toBe(true);
		selectByGamepad("Ten");
		expect(reach(find("One"), "gamepad")).toBe(true);
	});

	it("send panels out and in along the way of travel", () => {
		render(<Menu />);
		for (const [from, to, sign] of [
			["Bag", "Map", 1],
			["Map", "Bag", -1],
		] as const) {
			player.click(gui(to));
			advance(0.05);
			expect([exists(`In${from}`), math.sign(shift())]).toEqual([true, -sign]);
			advance(0.08);
			expect([exists(`In${to}`), math.sign(shift())]).toEqual([true, sign]);
			rest();
		}
	});

	it("bring a leaving panel back, and pass over one that never got its turn", () => {
		render(<Menu />);
		const first = gui("InBag");
		player.click(gui("Map"));
		advance(0.04);
		player.click(gui("Bag"));
		rest();
		expect([gui("InBag") === first, shift()]).toEqual([true, 0]);
		player.click(gui(NAMES[1]));
		player.click(gui("Map"));
		expect(sample(20, () => exists(`In${NAMES[1]}`)).includes(true)).toBe(false);
		expect(exists("InMap")).toBe(true);
	});

	it("take a dialog smoothly from one panel's height to the next", () => {
		render(<InDialog children={<Menu heights={[40, 40, 300]} />} />);
		rest();
		const short = heightOf("DialogContent");
		for (const [name, from, to] of [
			["Map", short, short + 260],
			["Bag", short + 260, short],
		] as const) {
			player.click(gui(name));
			const heights = sample(40, () => heightOf("DialogContent"));
			expect([glides(from, heights, to), heightOf("DialogContent")]).toEqual([true, to]);
		}
	});

	it("are right in a dialog that grows from nothing", () => {
		const transition = { initial: { Scale: 0 }, reveal: { values: { Scale: 1 } } };
		render(
			<Dialog.Root open>
				<Dialog.Content transition={transition} children={<Menu names={MANY} />} />
			</Dialog.Root>,
		);
		rest();
		expect([exists("InOne"), marks("One"), isInView(gui("One")), heightOf("Tabs")]).toEqual([
			true,
			true,
			true,
			108,
		]);
	});

	it("start a gamepad on the chosen tab", () => {
		player.pickUp("gamepad");
		render(<InDialog children={<Menu defaultValue="Map" />} />);
		rest();
		expect(selectedName()).toBe("Map");
	});

	it("do not jump in height when the chosen tab goes", () => {
		const { rerender } = render(<Menu defaultValue="Map" heights={[40, 40, 300]} />);
		rerender(<Menu defaultValue="Map" names={["Bag"]} />);
		const heights = sample(40, () => heightOf("Tabs"));
		expect(glides(368, heights, 108)).toBe(true);
	});

	it("only ask, when they are controlled, and take no press on a disabled tab", () => {
		const { calls, add } = record<string>();
		render(<Menu value="Bag" off="Map" onValueChange={add} />);
		for (const name of NAMES) player.click(gui(name));
		rest();
		expect([calls, marks("Bag"), exists("InBag")]).toEqual([[NAMES[1]], true, true]);
	});
});

it("Tabs move nothing under reduced motion, and switch within a frame under none", () => {
	setReducedMotion(true);
	const { rerender } = render(<MotionProvider children={<Menu />} />);
	player.click(gui("Map"));
	expect(sample(20, () => marks("Map") && shift() === 0).includes(false)).toBe(false);
	rerender(<MotionProvider mode="none" children={<Menu />} />);
	player.click(gui("Bag"));
	step();
	expect([marks("Bag"), exists("InBag"), exists("InMap")]).toEqual([true, true, false]);
});

it("Tabs fill a fixed height by Scale or by flex", () => {
	render(
		<Tabs.Root Size={UDim2.fromOffset(300, 244)}>
			<Tabs.List>
				<Tabs.Trigger value="A" />
				<Tabs.Trigger key="B" value="B" LayoutOrder={1} />
			</Tabs.List>
			<Tabs.Content value="A" Size={new UDim2(1, 0, 1, -44)} />
			<Tabs.Content value="B" children={<uiflexitem FlexMode="Fill" />} />
		</Tabs.Root>,
	);
	expect(gui("TabsContent").AbsoluteSize).toBe(new Vector2(300, 200));
	player.click(gui("B"));
	rest();
	expect(gui("TabsContent").AbsoluteSize).toBe(new Vector2(300, 200));
});

it("Tabs in a column turn a transition of your own to travel up", () => {
	const Position = Keyframes({ values: [new UDim2(), UDim2.fromOffset(-100, 0)], duration: 0.2 });
	render(
		<Tabs.Root defaultValue="B">
			<Tabs.List Size={UDim2.fromOffset(100, 80)}>
				<uilistlayout />
				<Tabs.Trigger key="A" value="A" Size={new UDim2(1, 0, 0, 40)} />
				<Tabs.Trigger key="B" value="B" Size={new UDim2(1, 0, 0, 40)} />
				<Tabs.Indicator />
			</Tabs.List>
			<Tabs.Content value="B" transition={{ exit: { values: { Position } } }} />
		</Tabs.Root>,
	);
	player.click(gui("A"));
	advance(0.1);
	expect(gui("TabsContent").AbsolutePosition).toBe(new Vector2(0, 130));
	rest();
	expect(marks("A")).toBe(true);
});

it("Tabs name a misplaced part and a missing value", () => {
	expect(() => render(<Tabs.List />)).toThrow("Tabs.List: it must be inside a Tabs.Root");
	const trigger = <Tabs.Trigger value={undefined as never} />;
	expect(() => render(<Tabs.Root children={trigger} />)).toThrow("Tabs.Trigger: value must be a string, but is nil");
});

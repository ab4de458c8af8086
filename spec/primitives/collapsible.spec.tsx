import { Collapsible, MotionProvider } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { advance, describeBothSignals, find, frameConnections, leftovers, PHONE, player, render } from "../support";
import { act, setReducedMotion, setScreen, step } from "../support";
import { Block, glides, heightOf, InDialog, rest, sample } from "./controls-kit";
import { at, exists, gui, record, selectByGamepad, selectedName } from "./kit";
import { DEVICES, reach } from "./reach";

/** The trigger is 44 high, and the content has 20 of padding. */
function Section(props: Collapsible.RootProps & { name?: string }) {
	const { name = "More" } = props;
	return (
		<Collapsible.Root key={`${name}Root`} {...props}>
			<Collapsible.Trigger key={name} Text={name} />
			<Collapsible.Content>{props.children ?? <Block height={100} />}</Collapsible.Content>
		</Collapsible.Root>
	);
}

const BUTTON = <textbutton key="Inside" Size={new UDim2(1, 0, 0, 100)} />;
const height = () => heightOf("MoreRoot");

describeBothSignals("a Collapsible", () => {
	it("glides open to its content's height and shut again, and then leaves nothing", () => {
		render(<Section />);
		const before = leftovers();
		player.tap(gui("More"));
		expect(glides(44, sample(30, height), 164)).toBe(true);
		rest();
		expect([height(), frameConnections(), gui("Pane").ClipsDescendants]).toEqual([164, 0, false]);
		player.tap(gui("More"));
		expect(glides(164, sample(30, height), 44)).toBe(true);
		rest();
		expect([height(), leftovers()]).toEqual([44, before]);
	});

	it("starts open with no motion, and follows later changes of its content", () => {
		const { rerender } = render(<Section defaultOpen />);
		expect([height(), frameConnections()]).toEqual([164, 0]);
		for (const tall of [300, 10]) {
			rerender(<Section defaultOpen children={<Block height={tall} />} />);
			step();
			expect(height()).toBe(64 + tall);
		}
	});

	it("turns round in mid-move, from where it is", () => {
		render(<Section />);
		player.click(gui("More"));
		advance(0.06);
		const reached = height();
		player.click(gui("More"));
		expect([height(), reached > 44 && reached < 164]).toEqual([reached, true]);
		advance(0.06);
		player.click(gui("More"));
		rest();
		expect(height()).toBe(164);
	});

	it("counts as scrolled while most of its content is cut off, so that Roblox draws that", () => {
		render(<Section />);
		player.click(gui("More"));
		advance(2 / 60);
		const pane = find<ScrollingFrame>("Pane");
		expect([pane.ClipsDescendants, pane.CanvasPosition.Y > 0]).toEqual([true, true]);
		rest();
		expect(gui("CollapsibleContent").AbsolutePosition.Y).toBe(44);
	});

	it("grows with one inside it, under a UIScale", () => {
		render(
			<>
				<uiscale Scale={0.5} />
				<Section defaultOpen children={<Section name="Inner" />} />
			</>,
		);
		step();
		expect(height()).toBe(54);
		player.click(gui("Inner"));
		expect(glides(54, sample(30, height), 114)).toBe(true);
		expect(height()).toBe(114);
	});

	it("gives the selection to its trigger as it closes, and cannot be entered meanwhile", () => {
		const scene = (open: boolean) => (
			<frame {...at(0, 0, 300, 400)}>
				<Section open={open} children={BUTTON} />
				<textbutton key="After" {...at(0, 300, 300, 40)} />
			</frame>
		);
		const { rerender } = render(scene(true));
		selectByGamepad("Inside");
		rerender(scene(false));
		step();
		expect([selectedName(), exists("Inside")]).toEqual(["More", true]);
		player.push("DPadDown");
		expect(selectedName()).toBe("After");
	});

	for (const device of DEVICES) {
		it(`is opened and used by ${device}, in a dialog that it makes too tall for a phone`, () => {
			setScreen(PHONE);
			render(<InDialog children={<Section children={[<Block key="A" height={400} />, BUTTON]} />} />);
			rest();
			expect(reach(find("More"), device)).toBe(true);
			rest();
			expect([reach(find("Inside"), device), reach(find("Close"), device)]).toEqual([true, true]);
		});
	}

	it("lengthens a scrolling list, which a finger and the wheel scroll from over it", () => {
		render(
			<scrollingframe key="List" {...at(0, 0, 300, 200)} CanvasSize={new UDim2()} AutomaticCanvasSize="Y">
				<Section children={<Block height={600} />} />
			</scrollingframe>,
		);
		const list = find<ScrollingFrame>("List");
		player.tap(gui("More"));
		expect(
			glides(
				200,
				sample(30, () => list.AbsoluteCanvasSize.Y),
				664,
			),
		).toBe(true);
		player.wheel(-1, [100, 150]);
		expect(list.CanvasPosition.Y).toBe(100);
		player.drag([100, 180], [100, 60], { by: "touch", seconds: 0.2 });
		expect(list.CanvasPosition.Y).toBeGreaterThan(180);
	});

	it("fits wrapped text in a dialog, also after the screen turns", () => {
		setScreen({ width: 568, height: 320 });
		const words = string.rep("word ", 30);
		const label = <textlabel key="Words" Text={words} TextWrapped Size={UDim2.fromScale(1, 0)} AutomaticSize="Y" />;
		render(<InDialog children={<Section defaultOpen children={label} />} />);
		rest();
		const wide = heightOf("Words");
		expect(height()).toBe(64 + wide);
		act(() => setScreen({ width: 240, height: 568 }));
		rest();
		expect([heightOf("Words") > wide, height()]).toEqual([true, 64 + heightOf("Words")]);
	});

	it("keeps the selection on its own trigger as it closes in a dialog", () => {
		const scene = (open: boolean) => (
			<InDialog>
				<textbutton key="First" LayoutOrder={-1} Size={UDim2.fromOffset(100, 30)} />
				<Section open={open} children={BUTTON} />
			</InDialog>
		);
		const { rerender } = render(scene(true));
		rest();
		selectByGamepad("Inside");
		rerender(scene(false));
		rest();
		expect(selectedName()).toBe("More");
	});

	it("stays open while the dialog around it closes", () => {
		const { calls, add } = record<boolean>();
		const section = <Section defaultOpen onOpenChange={add} />;
		const { rerender } = render(<InDialog children={section} />);
		rest();
		rerender(<InDialog open={false} children={section} />);
		advance(0.06);
		expect([calls, height()]).toEqual([[], 164]);
	});

	it("does not open while it is disabled", () => {
		render(<Section disabled />);
		player.click(gui("More"));
		expect([exists("Pane"), gui("More").Selectable]).toEqual([false, false]);
	});
});

it("a Collapsible takes its height at once under reduced motion, and under none", () => {
	setReducedMotion(true);
	for (const mode of ["system", "none"] as const) {
		const { unmount } = render(<MotionProvider mode={mode} children={<Section />} />);
		for (const expected of [164, 44]) {
			player.click(gui("More"));
			step();
			expect(height()).toBe(expected);
		}
		unmount();
	}
});

it("a Collapsible's content keeps its LayoutOrder, its own Size and its own instance", () => {
	render(
		<Collapsible.Root key="MoreRoot" defaultOpen>
			<Collapsible.Trigger key="More" />
			<Collapsible.Content asChild transition={{}}>
				<imagelabel key="Map" LayoutOrder={-5} Size={UDim2.fromOffset(200, 80)} />
			</Collapsible.Content>
		</Collapsible.Root>,
	);
	expect([gui("Map").AbsoluteSize, gui("More").AbsolutePosition.Y]).toEqual([new Vector2(200, 80), 80]);
	player.click(gui("More"));
	step();
	expect([exists("Map"), height()]).toEqual([false, 44]);
});

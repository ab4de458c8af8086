import { Menu, Reorder, Slider, Tooltip } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { useState } from "@rbxts/react";
import { advance, describeBothSignals, find, frameConnections, leftovers, player, render, step } from "../../support";
import { PHONE, setReducedMotion, setScreen } from "../../support";
import { Confirm, gui, at, exists, settle } from "../kit";
import { isInView } from "../reach";
import {
	scrolling,
	ALPHABET,
	BAG,
	button,
	carry,
	centreOf,
	COLUMNS,
	FILL,
	ITEM_SIZE,
	label,
	mount,
	ROWS,
} from "./scene";

const canvas = () => find<ScrollingFrame>("List").CanvasPosition;

const withTooltip = (letter: string, onActivated: () => void) => (
	<Tooltip.Root>
		<Tooltip.Trigger asChild>{button(letter, onActivated)}</Tooltip.Trigger>
		<Tooltip.Content>
			<textlabel key="Tip" Size={UDim2.fromOffset(40, 20)} />
		</Tooltip.Content>
	</Tooltip.Root>
);

const withMenu = (letter: string, onActivated: () => void) => (
	<Menu.Root>
		<Menu.ContextTrigger asChild>{button(letter, onActivated)}</Menu.ContextTrigger>
		<Menu.Content>
			<Menu.Item key="Sell" Text="Sell" />
		</Menu.Content>
	</Menu.Root>
);

describeBothSignals("Reorder in a ScrollingFrame", () => {
	it("leaves a swipe to the list, and a tap to the button", () => {
		const list = mount(BAG);
		player.tap(gui("B"));
		player.drag([150, 280], [150, 140], { by: "touch", seconds: 0.5 });
		expect(canvas().Y).toBeGreaterThan(100);
		expect([list.activated, list.held]).toEqual([["B"], []]);
	});

	for (const content of [button, label]) {
		it(`picks up a ${content === label ? "label" : "button"} by a long press, after which the list stays still`, () => {
			const list = mount({ ...BAG, content });
			const idle = leftovers();
			player.touch(gui("B"));
			advance(0.4);
			expect(list.held).toEqual(["B true"]);
			for (const y of [180, 210, 245]) player.slide([150, y]);
			expect([centreOf("B"), canvas().Y]).toEqual([[150, 245], 0]);
			player.lift();
			advance(1);
			expect([list.order().sub(1, 5), list.activated]).toEqual(["ACDBE", []]);
			expect([find<ScrollingFrame>("List").ScrollingEnabled, leftovers()]).toEqual([true, idle]);
		});
	}

	for (const isReduced of [false, true]) {
		it(`lifts an item that a long press picks up, until the finger carries it${isReduced ? ", under reduced motion" : ""}`, () => {
			setReducedMotion(isReduced);
			const list = mount(BAG);
			player.touch(gui("B"));
			advance(1);
			expect([centreOf("B"), frameConnections()]).toEqual([[156, 154], 0]);
			player.slide([150, 166]);
			expect(centreOf("B")).toEqual([155, 162]);
			for (const y of [200, 160]) player.slide([150, y]);
			expect(centreOf("B")).toEqual([150, 160]);
			player.lift();
			advance(1);
			expect([list.order(), centreOf("B")]).toEqual([ALPHABET, [150, 160]]);
		});
	}

	it("presses nothing when a long press ends where it began", () => {
		const list = mount(BAG);
		player.touch(gui("B"));
		advance(0.4);
		player.lift();
		expect([list.held, list.activated, list.dropped]).toEqual([["B true", "B false"], [], []]);
	});

	it("still shows a tooltip to a finger that rests on, and hides it when the finger drags", () => {
		const list = mount({ ...BAG, letters: "ABCDEF", content: withTooltip });
		player.touch(gui("B"));
		advance(0.7);
		expect([exists("Tip"), list.held]).toEqual([true, ["B true"]]);
		player.slide([150, 205]);
		settle();
		expect([exists("Tip"), list.order(), centreOf("B")]).toEqual([false, "ACBDEF", [150, 205]]);
	});

	for (const [where, around] of [
		["in a list", scrolling],
		["where nothing scrolls", undefined],
	] as const) {
		it(`opens a context menu for a finger that rests on, and closes it if the finger drags, ${where}`, () => {
			const list = mount({ letters: "ABCDEF", group: around && BAG.group, around, content: withMenu });
			player.touch(gui("B"));
			advance(0.6);
			expect(exists("Sell")).toBe(true);
			player.slide([150, 205]);
			settle();
			player.lift();
			expect([exists("Sell"), list.dropped]).toEqual([false, ["ACBDEF"]]);

			player.touch(gui("A"));
			advance(0.6);
			player.lift();
			settle();
			expect([exists("Sell"), list.order(), list.activated]).toEqual([true, "ACBDEF", []]);
		});
	}

	it("leaves a slider in an item the finger that moves along it", () => {
		const changes = new Array<number>();
		const content = (letter: string) => (
			<Slider.Root key={letter} Size={FILL} onValueChange={(value) => changes.push(value)} />
		);
		const list = mount({ ...BAG, letters: "ABCDEF", content });
		player.touch(gui("B"));
		player.slide([170, 160]);
		advance(0.45);
		changes.clear();
		player.slide([190, 160]);
		expect([list.held, changes.size()]).toEqual([[], 1]);
	});

	it("scrolls a dialog that is too tall for a phone, which stays open", () => {
		setScreen(PHONE);
		const list = mount({
			letters: ALPHABET.sub(1, 12),
			group: { Size: new UDim2(), LayoutOrder: -1 },
			around: (group) => <Confirm root={{ defaultOpen: true }}>{group}</Confirm>,
		});
		settle();
		player.touch(gui("A"));
		advance(0.4);
		player.slide([centreOf("A")[0], 330]);
		advance(1.5, 20);
		player.lift();
		settle();
		expect([list.dropped, isInView(gui("A")), exists("Title")]).toEqual([["BCDEFGHIJKLA"], true, true]);
	});

	it("scrolls at an edge while the pointer is still, stops at the end, and comes back", () => {
		const list = mount(BAG);
		const frames = frameConnections();
		carry("A", [150, 295]);
		advance(0.25);
		expect(canvas().Y).toBeGreaterThan(100);
		expect(math.abs(centreOf("A")[1] - 295)).toBeLessThanOrEqual(1);
		advance(2, 20);
		expect([canvas().Y, list.order(), frameConnections()]).toEqual([600, `${ALPHABET.sub(2)}A`, frames]);
		player.move([150, 0]);
		advance(1, 20);
		expect([canvas().Y, list.order(), centreOf("A")]).toEqual([0, ALPHABET, [150, 100]]);
	});

	it("scrolls as far at any frame rate, and stops on release", () => {
		const distances = [30, 120].map((hz) => {
			const list = mount(BAG);
			carry("A", [150, 280]);
			advance(0.2, hz);
			player.release();
			advance(0.2, 10);
			const { Y } = canvas();
			list.unmount();
			return math.round(Y);
		});
		expect(distances).toEqual([70, 70]);
	});

	it("does not scroll for an item that is only picked up at an edge", () => {
		mount(BAG);
		player.touch([150, 290]);
		advance(0.6);
		player.slide([170, 292]);
		advance(0.2);
		expect(canvas().Y).toBe(0);
	});

	it("scrolls a page no further than shows the group", () => {
		mount({ ...BAG, letters: "ABCDEF" });
		carry("A", [150, 299]);
		advance(1, 20);
		expect(canvas().Y).toBeCloseTo(88, 0);
	});

	it("follows the wheel in mid-drag", () => {
		const list = mount(BAG);
		carry("A", [150, 195]);
		player.wheel(-1);
		step();
		expect([centreOf("A"), list.order().sub(1, 6)]).toEqual([[150, 195], "BCDEAF"]);
	});

	for (const axis of ["X", "Y"] as const) {
		it(`can be the ScrollingFrame itself, whose automatic canvas does not grow along ${axis}`, () => {
			function Bag() {
				const [values, setValues] = useState([1, 2, 3, 4, 5, 6, 7]);
				return (
					<Reorder.Group asChild values={values} onReorder={setValues}>
						<scrollingframe
							key="List"
							{...at(100, 100, 200, 200)}
							CanvasSize={new UDim2()}
							AutomaticCanvasSize={axis}
						>
							{axis === "X" ? COLUMNS : ROWS}
							{values.map((value) => (
								<Reorder.Item key={`Slot${value}`} value={value} Size={ITEM_SIZE}>
									<frame key={`Face${value}`} Size={FILL} />
								</Reorder.Item>
							))}
						</scrollingframe>
					</Reorder.Group>
				);
			}
			render(<Bag />);
			step();
			player.touch(gui("Face1"));
			advance(0.4);
			player.slide(axis === "X" ? [320, 120] : [150, 320]);
			advance(1.5, 20);
			expect([canvas()[axis], find("Slot1").LayoutOrder]).toEqual([axis === "X" ? 500 : 80, 7]);
		});
	}
});

import { Popover, Tabs } from "@rbxts/flowstate";
import { afterEach, beforeEach, expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { ContextActionService } from "@rbxts/services";
import { describeBothSignals, player, render, step } from "../../support";
import { InDialog, rest } from "../controls-kit";
import { at, exists, record, selectByGamepad, selectedName } from "../kit";
import { Menu, NAMES } from "./scene";

const OTHERS = ["Sound", "Video"];

describeBothSignals("L1 and R1", () => {
	let heardByGame = 0;
	beforeEach(() => {
		heardByGame = 0;
		const hear = (_: string, state: Enum.UserInputState) => {
			if (state === Enum.UserInputState.Begin) heardByGame += 1;
		};
		ContextActionService.BindAction("Hotbar", hear, false, Enum.KeyCode.ButtonL1, Enum.KeyCode.ButtonR1);
	});
	afterEach(() => ContextActionService.UnbindAction("Hotbar"));

	it("step through the tabs, pass over a disabled one and wrap", () => {
		const { calls, add } = record<string>();
		render(<Menu names={["A", "B", "C", "D"]} off="B" onValueChange={add} />);
		for (const key of ["ButtonR1", "ButtonR1", "ButtonR1", "ButtonL1"] as const) player.push(key);
		expect([calls, heardByGame, selectedName()]).toEqual([["C", "D", "A", "D"], 0, undefined]);
	});

	it("are the game's when no tabs show, or can be used", () => {
		const { calls, add } = record<string>();
		const cases = [{ Visible: false }, { Position: UDim2.fromScale(1, 0) }, { disabled: true }, { bumpers: false }];
		for (const props of cases) {
			const { unmount } = render(<Menu {...props} onValueChange={add} />);
			player.push("ButtonR1");
			unmount();
		}
		render(<Menu onValueChange={add} />, { Enabled: false });
		player.push("ButtonR1");
		expect([calls, heardByGame]).toEqual([[], 5]);
	});

	it("switch the tabs of the top layer only", () => {
		const { calls, add } = record<string>();
		const scene = (open: boolean, hasTabs: boolean) => (
			<>
				<Menu onValueChange={add} />
				<InDialog open={open} children={hasTabs && <Menu names={OTHERS} onValueChange={add} />} />
			</>
		);
		const { rerender } = render(scene(true, true));
		player.push("ButtonR1");
		rerender(scene(true, false));
		player.push("ButtonR1");
		expect([calls, heardByGame]).toEqual([["Video"], 1]);
		rerender(scene(false, true));
		player.push("ButtonR1");
		expect(calls).toEqual(["Video", NAMES[1]]);
	});

	it("leave the tabs beneath a popover alone", () => {
		const { calls, add } = record<string>();
		render(
			<Menu onValueChange={add}>
				<Popover.Root>
					<Popover.Trigger key="Open" />
					<Popover.Content children={<Popover.Close />} />
				</Popover.Root>
			</Menu>,
		);
		selectByGamepad("Open");
		player.push("ButtonA");
		rest();
		player.push("ButtonR1");
		expect(calls).toEqual([]);
	});

	it("go to the outer of nested tabs, unless those give them up", () => {
		for (const [bumpers, expected] of [
			[true, NAMES[1]],
			[false, "Video"],
		] as const) {
			const { calls, add } = record<string>();
			const inner = <Menu names={OTHERS} onValueChange={add} />;
			const { unmount } = render(<Menu bumpers={bumpers} onValueChange={add} children={inner} />);
			selectByGamepad("InSound");
			player.push("ButtonR1");
			expect(calls).toEqual([expected]);
			unmount();
		}
	});

	it("go to whichever of two holds the selection", () => {
		const { calls, add } = record<string>();
		render(
			<>
				<Menu onValueChange={add} {...at(0, 0, 400, 200)} />
				<Menu onValueChange={add} names={OTHERS} {...at(500, 0, 400, 200)} />
			</>,
		);
		for (const name of ["Bag", "Sound"]) {
			selectByGamepad(name);
			player.push("ButtonR1");
		}
		expect(calls).toEqual([NAMES[1], "Video"]);
	});

	it("keep the selection among the tabs, among the panels, or outside", () => {
		render(<InDialog children={<Menu />} />);
		rest();
		for (const [from, presses, to] of [
			["Bag", 2, "Map"],
			["InMap", 1, "InBag"],
			["InBag", 2, "InMap"],
			["Close", 1, "Close"],
			["Bag", 1, NAMES[1]],
		] as const) {
			selectByGamepad(from);
			for (const _ of $range(1, presses)) {
				player.push("ButtonR1");
				step();
			}
			rest();
			expect(selectedName()).toBe(to);
		}
	});

	it("leave the selection on the tab if its panel has nothing to select", () => {
		render(
			<Tabs.Root>
				<Tabs.List>
					<Tabs.Trigger key="A" value="A" />
					<Tabs.Trigger key="B" value="B" LayoutOrder={1} />
				</Tabs.List>
				<Tabs.Content value="A" children={<textbutton key="InA" {...at(0, 0)} />} />
				<Tabs.Content value="B" />
			</Tabs.Root>,
		);
		selectByGamepad("InA");
		player.push("ButtonR1");
		rest();
		expect([selectedName(), exists("InA")]).toEqual(["B", false]);
	});
});

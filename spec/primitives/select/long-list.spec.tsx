import { Spring } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { describeBothSignals, player, rectOf, render, setScreen, step } from "../../support";
import { gui } from "../kit";
import { forEachReading, push, settle } from "../menu/kit";
import { isInView } from "../reach";
import { item, mountedItems, numbered, open, openByGamepad, Picker, selectedLabel, shownLabel } from "./kit";

const MANY = numbered(500);

/** The labels that the selection visits. Each must be in view. */
function walk(...keys: Array<"DPadUp" | "DPadDown">) {
	return keys.map((key) => {
		player.push(key);
		step();
		expect(isInView(GuiService.SelectedObject!)).toBe(true);
		return selectedLabel()!;
	});
}

describeBothSignals("a Select of 500 items", () => {
	it("makes no more instances than one of 30, and opens with the chosen one in view", () => {
		const counts = [numbered(30), MANY].map((items) => {
			const { unmount } = render(<Picker items={items} value={items.size() - 15} />);
			open();
			expect(isInView(item(`No. ${items.size() - 15}`))).toBe(true);
			expect(mountedItems().size()).toBeLessThan(16);
			const count = gui("SelectContent").GetDescendants().size();
			unmount();
			return count;
		});
		expect(counts[1]).toBe(counts[0]);
	});

	forEachReading("goes round its ends by gamepad, and past a long run of disabled items", () => {
		render(<Picker items={numbered(500, (value) => value === 500 || (value > 2 && value < 300))} value={499} />);
		openByGamepad();
		expect(selectedLabel()).toBe("No. 499");
		expect(walk("DPadDown", "DPadDown", "DPadDown", "DPadUp", "DPadUp", "DPadUp", "DPadUp")).toEqual(
			[1, 2, 300, 2, 1, 499, 498].map((value) => `No. ${value}`),
		);
	});

	it("visits every row in turn, far past those that it opened with", () => {
		render(<Picker items={MANY} />);
		openByGamepad();
		expect(walk(...table.create(11, "DPadDown" as const)).pop()).toBe("No. 12");
		push("ButtonA");
		expect(shownLabel()).toBe("No. 12");
	});

	it("keeps the selection on an item that the wheel scrolls far away", () => {
		render(<Picker items={MANY} defaultValue={200} />);
		openByGamepad();
		walk("DPadDown");
		player.wheel(-12, gui("SelectContent"));
		step();
		expect(isInView(item("No. 228"))).toBe(true);
		expect(walk("DPadDown")).toEqual(["No. 202"]);
	});

	it("fits below its trigger on a small phone, where a finger scrolls it without choosing", () => {
		setScreen({ width: 568, height: 298 });
		render(<Picker items={MANY} defaultValue={250} />);
		open("tap");
		expect([isInView(item("No. 250")), rectOf(gui("SelectContent"))]).toEqual([true, [20, 64, 240, 168]]);
		const from = item("No. 251").AbsolutePosition.add(new Vector2(20, 10));
		for (const _ of $range(1, 3)) player.drag(from, from.sub(new Vector2(0, 196)), { by: "touch", seconds: 0.07 });
		expect(shownLabel()).toBe("No. 250");
		player.tap(item("No. 260"));
		expect(shownLabel()).toBe("No. 260");
	});

	it("takes the screen's height, beside its trigger, when there is little room above or below", () => {
		setScreen({ width: 568, height: 258 });
		render(<Picker items={MANY} value={250} trigger={{ Position: UDim2.fromOffset(20, 80) }} />);
		open("tap");
		expect([isInView(item("No. 250")), rectOf(gui("SelectContent"))]).toEqual([true, [264, 8, 240, 184]]);
	});

	it("has the chosen one in view after a transition that scales it", () => {
		const transition = { initial: { Scale: 0 }, reveal: { values: { Scale: Spring({ target: 1, speed: 30 }) } } };
		render(<Picker items={MANY} value={400} content={{ transition }} />);
		open();
		settle();
		expect(isInView(item("No. 400"))).toBe(true);
	});

	it("shows what is left when the items become few while it is open", () => {
		const { rerender } = render(<Picker items={MANY} value={400} />);
		openByGamepad();
		rerender(<Picker items={numbered(3)} value={400} />);
		settle();
		expect([mountedItems().filter(isInView).size(), selectedLabel()]).toEqual([3, "No. 1"]);
	});
});

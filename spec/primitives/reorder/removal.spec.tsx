import { DynamicList } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { describeBothSignals, step } from "../../support";
import { selectByGamepad, selectedName } from "../kit";
import { mount } from "./scene";

const inList = (items: React.Element[]) => <DynamicList>{items}</DynamicList>;

describeBothSignals("a Reorder item that is removed", () => {
	for (const aroundItems of [false, inList] as const) {
		it(`passes the selection to the next one, or else the one before (with an exit: ${aroundItems !== false})`, () => {
			const list = mount({ aroundItems: aroundItems || undefined });
			selectByGamepad("B");
			const selectedAfter = (order: string) => {
				list.set(order);
				step();
				return selectedName();
			};
			expect(["ACDE", "AE", "A"].map(selectedAfter)).toEqual(["C", "E", "A"]);
		});
	}

	it("leaves a selection that is elsewhere, and selects nothing if there was none", () => {
		const list = mount();
		list.set("BCDE");
		expect(GuiService.SelectedObject).toBeUndefined();
		selectByGamepad("E");
		list.set("CDE");
		expect(selectedName()).toBe("E");
	});
});

import { afterEach, beforeEach, describe, expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { captureDirections } from "../../src/input/capture-directions";
import { act, advance, create, describeBothSignals, leftovers, player, render, setReading } from "../support";

describeBothSignals("an object that captures left and right", () => {
	for (const actionsLead of [true, false]) {
		describe(`where actions ${actionsLead ? "precede" : "follow"} navigation`, () => {
			let [left, middle, below] = [] as unknown as TextButton[];
			let log = new Array<string>();
			let stop = () => {};
			beforeEach(() => {
				setReading("actionsPrecedeNavigation", actionsLead);
				const { container } = render(React.createElement(React.Fragment));
				const button = (x: number, y: number) =>
					create("TextButton", container, {
						Position: UDim2.fromOffset(x, y),
						Size: UDim2.fromOffset(80, 40),
					});
				[left, middle, below] = [button(0, 0), button(100, 0), button(100, 100)];
				log = [];
				stop = captureDirections(middle, ["Left", "Right"], {
					onStep: (direction, repeats) => log.push(`${direction}${repeats}`),
					onRelease: () => log.push("end"),
				});
				player.pickUp("gamepad");
				act(() => (GuiService.SelectedObject = middle));
			});
			afterEach(() => stop());

			it("steps by D-pad, arrow key and stick, and lets the other axis navigate", () => {
				player.push("DPadLeft");
				player.push("Right");
				for (const x of [-0.7, -0.5, -0.9, 0]) player.tilt(x, 0);
				expect(log).toEqual(["Left0", "end", "Right0", "end", "Left0", "end"]);
				player.push("DPadDown");
				expect(GuiService.SelectedObject).toBe(below);
			});

			it("repeats while held, until the selection leaves", () => {
				player.keyDown("DPadLeft");
				advance(0.55);
				player.push("DPadDown");
				advance(0.5);
				expect(log).toEqual(["Left0", "Left1", "Left2", "end"]);
			});

			it("takes no step from the press or the push that selected it", () => {
				act(() => (GuiService.SelectedObject = left));
				player.push("DPadRight");
				act(() => (GuiService.SelectedObject = left));
				for (const x of [0.7, 1, 0]) player.tilt(x, 0);
				expect([GuiService.SelectedObject, log]).toEqual([middle, []]);
				player.tilt(1, 0);
				expect(log).toEqual(["Right0"]);
			});

			it("stops repeating when the Roblox menu opens", () => {
				player.tilt(1, 0);
				player.openMenu();
				advance(0.6);
				expect(log).toEqual(["Right0", "end"]);
			});

			it("gives the directions back and leaves nothing behind", () => {
				stop();
				const before = leftovers();
				stop = captureDirections(middle, ["Left"], { onStep: () => stop() });
				player.keyDown("DPadLeft");
				advance(0.6);
				expect(leftovers()).toEqual(before);
				player.push("Left");
				expect(GuiService.SelectedObject).toBe(left);
			});
		});
	}
});

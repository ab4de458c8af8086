import { Popover } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { act, describeBothSignals, find, player, render, setReading } from "../../support";
import { at, gui, OUTSIDE, settle } from "../kit";
import { LIST, open, PAGE, scrolled } from "./scene";

function startHalfWay() {
	act(() => (find<ScrollingFrame>("Page").CanvasPosition = new Vector2(0, 4000)));
}

/** Scrolls a long way in both directions, by wheel and by finger. Returns the page's places after each. */
function scrollAt(point: Vector2) {
	const places = new Array<number>();
	for (const sign of [-1, 1]) {
		player.wheel(sign * 12, point);
		settle();
		places.push(scrolled("Page"));
		player.drag(point, point.add(new Vector2(0, sign * 700)), { by: "touch" });
		settle();
		places.push(scrolled("Page"));
	}
	return places;
}

const STILL = [4000, 4000, 4000, 4000];
const inside = (name: string) => gui(name).AbsolutePosition.add(new Vector2(5, 5));

describeBothSignals("A list beneath", () => {
	for (const sinks of [false, true]) {
		it(`a modal stays still, however far the wheel turns (InputSink stops the wheel: ${sinks})`, () => {
			setReading("inputSinkStopsWheel", sinks);
			open(LIST);
			startHalfWay();
			expect(scrollAt(new Vector2(...OUTSIDE))).toEqual(STILL);
			player.wheel(-120, OUTSIDE);
			settle();
			expect(scrolled("Page")).toBe(4000);
		});

		it(`a popover stays still, also past the end of a list in it (InputSink stops the wheel: ${sinks})`, () => {
			setReading("inputSinkStopsWheel", sinks);
			render(
				<>
					{PAGE}
					<Popover.Root open>
						<Popover.Trigger {...at(500, 300)} />
						<Popover.Content>{LIST}</Popover.Content>
					</Popover.Root>
				</>,
			);
			settle();
			startHalfWay();
			expect([scrollAt(inside("PopoverContent")), scrollAt(inside("List"))]).toEqual([STILL, STILL]);
			player.wheel(-9, inside("List"));
			settle();
			expect([scrolled("List"), scrolled("Page")]).toEqual([480, 4000]);
		});
	}

	it("a dialog that is not modal scrolls only beside it", () => {
		open([], { modal: false });
		startHalfWay();
		expect(scrollAt(inside("DialogContent"))).toEqual(STILL);
		player.wheel(-1, OUTSIDE);
		settle();
		expect(scrolled("Page")).toBe(4100);
	});
});

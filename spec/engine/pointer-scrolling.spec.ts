import { expect, it } from "@rbxts/jest-globals";
import { create, describeBothSignals, player, setReading } from "../support";
import { at, button, createLog, frame, screenGui } from "./scene";

function list(parent: Instance = screenGui(), canvasHeight = 1000) {
	return create("ScrollingFrame", parent, { ...at(0, 0, 200, 200), CanvasSize: UDim2.fromOffset(0, canvasHeight) });
}

const scrolls = (...lists: ScrollingFrame[]) => lists.map(({ CanvasPosition }) => CanvasPosition.Y);

/** Slides a finger that came down at 100, 150 to each of some offsets from there. Up is positive. */
function slide(...offsets: Array<[right: number, up: number]>) {
	for (const [right, up] of offsets) player.slide([100 + right, 150 - up]);
}

function swipe(...offsets: Array<[right: number, up: number]>) {
	player.touch([100, 150]);
	slide(...offsets);
	player.lift();
}

describeBothSignals("the wheel", () => {
	it("scrolls 100 pixels a notch, through a button", () => {
		const page = list();
		button(screenGui(), at(0, 0, 200, 200));
		player.wheel(-3, page);
		player.wheel(1);
		expect(scrolls(page)).toEqual([200]);
	});

	it("goes to the top list that is enabled and has room", () => {
		const [low, top, disabled] = [list(), list(undefined, 300), list()];
		disabled.ScrollingEnabled = false;
		player.wheel(-3, top);
		expect(scrolls(low, top, disabled)).toEqual([200, 100, 0]);
	});

	it("stops at an InputSink only under that reading", () => {
		const page = list();
		frame(screenGui(), { InputSink: Enum.InputSink.All, ...at(0, 0, 200, 200) });
		player.wheel(-1, page);
		setReading("inputSinkStopsWheel", true);
		player.wheel(-1);
		expect(scrolls(page)).toEqual([100]);
	});
});

describeBothSignals("a finger on a list", () => {
	it("taps within 11.5 pixels, and beyond that scrolls from its next move and activates nothing", () => {
		const log = createLog();
		const page = list();
		log.watch(button(page, { Name: "row", ...at(0, 0, 200, 1000) }), "Activated");
		swipe([0, 11]);
		expect(log.take()).toEqual(["row.Activated"]);
		swipe([0, 12]);
		expect(scrolls(page)).toEqual([0]);
		swipe([0, 12], [0, 42]);
		swipe([0, -12]);
		expect([scrolls(page), log.take()]).toEqual([[30], []]);
	});

	it("never scrolls after starting across the list, and waits for 20 pixels at a slant", () => {
		const page = list();
		swipe([12, 2], [12, 60], [12, 120]);
		expect(scrolls(page)).toEqual([0]);
		swipe([8, 10], [8, 20], [8, 25], [8, 35]);
		expect(scrolls(page)).toEqual([10]);
	});

	it("scrolls the outermost list that has a range", () => {
		const outer = list();
		const inner = list(outer);
		swipe([0, 20], [0, 50]);
		expect(scrolls(outer, inner)).toEqual([30, 0]);
		outer.CanvasSize = new UDim2();
		swipe([0, 20], [0, 50]);
		expect(scrolls(outer, inner)).toEqual([0, 30]);
	});

	it("is kept from other lists by one that is disabled or has nothing to scroll, but not by a button", () => {
		const low = list();
		const top = list();
		const inner = list(top);
		top.ScrollingEnabled = false;
		swipe([0, 20], [0, 50]);
		expect(scrolls(low, top, inner)).toEqual([0, 0, 0]);
		top.Destroy();
		const empty = list(undefined, 0);
		swipe([0, 20], [0, 50]);
		expect(scrolls(low)).toEqual([0]);
		empty.Destroy();
		button(screenGui(), at(0, 0, 200, 200));
		swipe([0, 20], [0, 50]);
		expect(scrolls(low)).toEqual([30]);
	});

	it("loses the moves made while the list is disabled, and the first one after", () => {
		const page = list();
		player.touch([100, 150]);
		slide([0, 20], [0, 30]);
		page.ScrollingEnabled = false;
		slide([0, 60]);
		page.ScrollingEnabled = true;
		slide([0, 70], [0, 75]);
		expect(scrolls(page)).toEqual([15]);
	});

	it("catches up if the list was disabled between the start and its first scroll", () => {
		const page = list();
		player.touch([100, 150]);
		slide([0, 20]);
		page.ScrollingEnabled = false;
		slide([0, 60]);
		page.ScrollingEnabled = true;
		slide([0, 70]);
		expect(scrolls(page)).toEqual([50]);
	});

	it("still taps a button if the list is disabled before scrolling starts", () => {
		const log = createLog();
		const page = list();
		log.watch(button(page, { Name: "row", ...at(0, 0, 200, 1000) }), "Activated");
		player.touch([100, 150]);
		page.ScrollingEnabled = false;
		slide([0, 20], [0, 60]);
		player.lift();
		expect([scrolls(page), log.take()]).toEqual([[0], ["row.Activated"]]);
	});

	it("leaves the list to the first finger on it", () => {
		const page = list();
		player.touch([50, 50], 1);
		swipe([0, 20], [0, 50]);
		expect(scrolls(page)).toEqual([0]);
	});
});

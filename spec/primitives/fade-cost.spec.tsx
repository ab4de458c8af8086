import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { observers } from "../../tools/engine";
import { advance, create, describeBothSignals, find, frameConnections, render, step } from "../support";
import { FadingPanel } from "./fade-kit";
import { at, exists, gui } from "./kit";

/** How many times a transparency changes during `run`. */
function countWrites(run: () => void) {
	let count = 0;
	observers.push({ changed: (_, property) => property.find("Transparency")[0] !== undefined && count++ });
	run();
	observers.pop();
	return count;
}

/** Rows of 40 pixels, of which ten are in view. */
function fillList(count: number) {
	const list = create("ScrollingFrame", undefined, {
		...at(0, 0, 300, 400),
		CanvasSize: UDim2.fromOffset(0, count * 40),
	});
	const rows = new Array<TextLabel>();
	for (const index of $range(0, count - 1)) rows.push(create("TextLabel", list, at(0, index * 40, 300, 40)));
	list.Parent = gui("DialogContent");
	return { list, rows };
}

const percent = (value: number) => math.round(value * 100);

describeBothSignals("a fade", () => {
	it("writes only for the ten labels in view when a dialog of a thousand closes", () => {
		const { rerender } = render(<FadingPanel />);
		advance(1.1);
		const { rows } = fillList(1000);
		const counts = [countWrites(() => rerender(<FadingPanel open={false} />))];
		for (const _ of $range(1, 4)) counts.push(countWrites(() => step(0.125)));
		expect([percent(rows[9].TextTransparency), rows[20].TextTransparency]).toEqual([50, 0]);
		// Two for each of eleven labels, the list and the panel's own few.
		expect(counts[4]).toBeLessThan(30);
		for (const _ of $range(1, 5)) counts.push(countWrites(() => step(0.125)));
		expect(exists("DialogContent")).toBe(false);
		expect(math.max(...counts)).toBeLessThan(90);
	});

	it("leaves out what is hidden, and takes it in on the frame that it shows", () => {
		render(
			<FadingPanel>
				<frame key="Tab" Visible={false}>
					<textlabel key="Text">
						<uistroke key="Stroke" />
					</textlabel>
				</frame>
			</FadingPanel>,
		);
		const read = () =>
			[
				gui("Tab").BackgroundTransparency,
				find<TextLabel>("Text").TextTransparency,
				find<UIStroke>("Stroke").Transparency,
			].map(percent);
		advance(0.25);
		expect(read()).toEqual([0, 0, 0]);
		gui("Tab").Visible = true;
		step(0.25);
		expect(read()).toEqual([50, 50, 50]);
	});

	it("is right for rows that scroll into view and out again, and restores them all", () => {
		render(<FadingPanel />);
		const { list, rows } = fillList(60);
		advance(0.25);
		list.CanvasPosition = new Vector2(0, 2000);
		step(0.25);
		expect([percent(rows[50].TextTransparency), rows[30].TextTransparency]).toEqual([50, 0]);
		list.CanvasPosition = Vector2.zero;
		step(0.25);
		expect(percent(rows[0].TextTransparency)).toBe(25);
		advance(0.3);
		expect(rows.filter((row) => row.TextTransparency !== 0)).toEqual([]);
	});

	it("takes in what overflows a row that is out of view, and what is turned and so not clipped", () => {
		render(<FadingPanel />);
		const { rows } = fillList(40);
		const badge = create("Frame", rows[30], at(0, -1100));
		rows[35].Rotation = 10;
		advance(0.5);
		expect([badge, rows[35]].map((each) => percent(each.BackgroundTransparency))).toEqual([50, 50]);
	});

	it("is right when it stands still, and then runs nothing", () => {
		const values = { GroupTransparency: 0.5 };
		render(<FadingPanel transition={{ initial: values, reveal: { values } }} />);
		const { list, rows } = fillList(60);
		advance(0.5);
		list.CanvasPosition = new Vector2(0, 1000);
		step();
		expect(percent(rows[30].TextTransparency)).toBe(50);
		advance(1.5);
		expect([frameConnections(), percent(rows[59].TextTransparency)]).toEqual([0, 50]);
	});
});

import { Reorder } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { useState } from "@rbxts/react";
import { act, advance, find, player, render } from "../../support";
import { at, selectByGamepad } from "../kit";

const ROW = UDim2.fromOffset(100, 40);

function Bag() {
	const [values, setValues] = useState(["A", "B", "C", "D", "E", "F", "G", "H", "I", "J"]);
	return (
		<Reorder.Group asChild values={values} onReorder={setValues}>
			<scrollingframe key="Bag" {...at(0, 0, 200, 240)} CanvasSize={UDim2.fromOffset(0, 400)} Selectable={false}>
				<uilistlayout SortOrder="LayoutOrder" />
				{values.map((value) => (
					<Reorder.Item key={value} value={value} Size={ROW} />
				))}
			</scrollingframe>
		</Reorder.Group>
	);
}

it("does not scroll after the item that a gamepad last moved, while the mouse carries another", () => {
	render(<Bag />);
	selectByGamepad("E");
	player.push("ButtonX");
	player.push("ButtonX");
	advance(1);
	act(() => (find<ScrollingFrame>("Bag").CanvasPosition = Vector2.zero));
	player.press([50, 220]);
	player.move([50, 210]);
	player.move([50, 180]);
	expect([find<Frame>("F").LayoutOrder, find<ScrollingFrame>("Bag").CanvasPosition.Y]).toEqual([5, 0]);
});

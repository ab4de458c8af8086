import { useDrag } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { at } from "./kit";
import { useKnob, useWorld } from "./world";

const CANVAS = UDim2.fromOffset(0, 600);

/** It slides sideways in a list that scrolls down, so the two compete for a finger. */
function Card() {
	const drag = useDrag({ axis: "x", min: Vector2.zero, max: new Vector2(20, 0), onRelease: useWorld().mayThrow });
	return <textbutton key="Card" ref={drag.ref} Position={drag.position} Size={UDim2.fromOffset(70, 30)} />;
}

/** A list beneath every overlay. */
export function Page({ children }: React.PropsWithChildren) {
	return (
		<scrollingframe key="Page" {...at(10, 195, 105, 100)} CanvasSize={CANVAS} Selectable={false}>
			<Card />
			<textbox key="Field" {...at(0, 30, 90, 30)} />
			{children}
		</scrollingframe>
	);
}

/** A list and a TextBox for a panel, which may be made too tall for a phone. */
export function Form() {
	return (
		<frame key="Form" Size={UDim2.fromOffset(160, useKnob("formHeight"))}>
			<scrollingframe key="Options" {...at(0, 0, 160, 50)} CanvasSize={CANVAS} Selectable={false}>
				<textbutton key="First" {...at(0, 0)} />
				<textbutton key="Last" {...at(0, 500)} />
			</scrollingframe>
			<textbox key="Field" {...at(0, 0, 160, 30)} AnchorPoint={Vector2.yAxis} Position={UDim2.fromScale(0, 1)} />
		</frame>
	);
}

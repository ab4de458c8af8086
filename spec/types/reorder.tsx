import { Reorder } from "@rbxts/flowstate";
import React, { createRef } from "@rbxts/react";

interface Tool {
	readonly name: string;
}

declare const tools: readonly Tool[];
declare const setNames: (names: string[]) => void;

export const typedByTheValue = (
	<Reorder.Group
		ref={createRef<Frame>()}
		values={tools}
		onReorder={(order) => order[0].name}
		onDrop={(order) => order[0].name}
		pickUpKey={Enum.KeyCode.ButtonR1}
		Size={UDim2.fromScale(1, 1)}
	>
		<Reorder.Item
			key="Sword"
			ref={createRef<Frame>()}
			value={tools[0]}
			duration={0.3}
			bounce={0.2}
			onHeldChange={(isHeld) => !isHeld}
		/>
	</Reorder.Group>
);

export const mistakes = [
	// @ts-expect-error The handler takes other values.
	<Reorder.Group values={[1, 2]} onReorder={setNames} />,
	// @ts-expect-error There is no handler.
	<Reorder.Group values={tools} />,
	// @ts-expect-error A key is an enum item.
	<Reorder.Group values={["A"]} onReorder={setNames} pickUpKey="ButtonX" />,
	// @ts-expect-error There is no value.
	<Reorder.Item />,
	// @ts-expect-error The value is not a Tool.
	<Reorder.Item<Tool> value="Sword" />,
	// @ts-expect-error The layout places it.
	<Reorder.Item value={1} Position={new UDim2()} />,
];

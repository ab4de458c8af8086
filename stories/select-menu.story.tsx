import { Select } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { CreateReactStory } from "@rbxts/ui-labs";
import { REACT, Stage, Text } from "./theme";

const QUALITIES = [
	{ value: "low", label: "Low" },
	{ value: "medium", label: "Medium" },
	{ value: "high", label: "High" },
	{ value: "ultra", label: "Ultra (needs a faster device)", disabled: true },
];
const STAGES = table.create(500, 0).map((_, index) => ({ value: index + 1, label: `Stage ${index + 1}` }));

export = CreateReactStory(
	{ ...REACT, summary: "Two dropdowns. The second has 500 items, and mounts only those that are needed." },
	() => (
		<Stage>
			<Text muted Text="Graphics quality" Position={UDim2.fromOffset(60, 20)} />
			<Select.Root items={QUALITIES} defaultValue="high">
				<Select.Trigger key="Quality" Position={UDim2.fromOffset(60, 46)} />
				<Select.Content />
			</Select.Root>
			<Text muted Text="Start from" Position={UDim2.fromOffset(300, 20)} />
			<Select.Root items={STAGES} defaultValue={248}>
				<Select.Trigger key="Start" Position={UDim2.fromOffset(300, 46)} />
				<Select.Content />
			</Select.Root>
		</Stage>
	),
);

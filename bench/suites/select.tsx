import { Select } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { Players } from "@rbxts/services";
import { interleave, ratio, seconds } from "../measure";
import { duration, printTable, times } from "../report";
import { createStage } from "../stage";
import { playOut } from "./overlays";

const CASES = [
	{ name: "10 items", count: 10 },
	{ name: "500 items", count: 500 },
	{ name: "5,000 items", count: 5000 },
	{ name: "500 Items written out", count: 500, isWritten: true },
];

function trial({ count, isWritten }: (typeof CASES)[number]): () => Record<"open" | "whole" | "instances", number> {
	const items = table.create(count, 0).map((_, value) => ({ value, label: `Stage ${value}` }));
	const children = isWritten && items.map(({ value }) => <Select.Item key={value} value={value} />);
	const scene = (open: boolean): React.Element => (
		<Select.Root items={items} value={count / 2} open={open}>
			<Select.Trigger />
			<Select.Content children={children} />
		</Select.Root>
	);
	return () => {
		const stage = createStage();
		stage.show(scene(false));
		const open = seconds(() => stage.show(scene(true)));
		const whole = open + seconds(playOut);
		const instances = Players.LocalPlayer.FindFirstChild("SelectContent", true)!.GetDescendants().size();
		stage.destroy();
		return { open, whole, instances };
	};
}

export function run(): void {
	const results = interleave(5, CASES.map(trial));
	printTable("Opening a Select on its middle item, the headless engine's work included", [
		["List", "Open", "Times 10 items", "With the reveal", "Times 10 items", "Instances in the panel"],
		...results.map((result, index) => [
			CASES[index].name,
			duration(result.open),
			times(ratio("open", result, results[0])),
			duration(result.whole),
			times(ratio("whole", result, results[0])),
			`${result.instances}`,
		]),
	]);
}

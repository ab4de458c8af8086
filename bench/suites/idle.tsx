import { Popover, Tooltip, useInteractionState } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { flushReact, stepFrame } from "../../tools/engine";
import { interleave, ratio, seconds } from "../measure";
import { duration, printTable, times } from "../report";
import { createStage } from "../stage";

// What an inventory pays for slots that nobody is touching. Each slot is a component around the same button.
// A mount is the first render into an empty root. A re-render is every slot rendering again with equal props.
// Both include the frame that follows, so that work which is put off still counts.

const COUNT = 300;
const ROUNDS = 21;
const RERENDERS = 3;
const SIZE = UDim2.fromOffset(64, 64);

interface SlotProps {
	readonly name: string;
}

function equip(): void {}

function button(name: string): React.Element {
	return <textbutton Size={SIZE} Text={name} Event={{ Activated: equip }} />;
}

function Plain({ name }: SlotProps): React.Element {
	return button(name);
}

function WithTooltip({ name }: SlotProps): React.Element {
	return (
		<Tooltip.Root>
			<Tooltip.Trigger asChild>{button(name)}</Tooltip.Trigger>
			<Tooltip.Content Text={name} />
		</Tooltip.Root>
	);
}

function WithPopover({ name }: SlotProps): React.Element {
	return (
		<Popover.Root>
			<Popover.Trigger asChild>{button(name)}</Popover.Trigger>
			<Popover.Content>
				<textlabel Text={name} />
			</Popover.Content>
		</Popover.Root>
	);
}

function WithState({ name }: SlotProps): React.Element {
	const [, props] = useInteractionState<TextButton>();
	return <textbutton {...props} Size={SIZE} Text={name} Event={{ Activated: equip }} />;
}

function GridTrigger({ name }: SlotProps): React.Element {
	return (
		<Tooltip.Trigger asChild payload={name}>
			{button(name)}
		</Tooltip.Trigger>
	);
}

function slots(Slot: (props: SlotProps) => React.Element): React.Element[] {
	return table.create(COUNT, 0).map((_, index) => <Slot key={index} name="Sword" />);
}

function grid(): React.Element {
	return (
		<Tooltip.Root>
			{slots(GridTrigger)}
			<Tooltip.Content render={(name: string) => <textlabel Text={name} />} />
		</Tooltip.Root>
	);
}

const SCENES: ReadonlyArray<[name: string, scene: () => React.ReactNode]> = [
	["A plain button", () => slots(Plain)],
	["A closed Tooltip", () => slots(WithTooltip)],
	["A closed Popover", () => slots(WithPopover)],
	["useInteractionState", () => slots(WithState)],
	["A Trigger of one Tooltip", grid],
];

function trial(scene: () => React.ReactNode): Record<"mount" | "rerender", number> {
	const stage = createStage();
	const show = (): void => {
		stage.show(<frame>{scene()}</frame>);
		stepFrame();
		flushReact();
	};
	const mount = seconds(show);
	const rerenders = seconds(() => {
		for (const _ of $range(1, RERENDERS)) show();
	});
	stage.destroy();
	stepFrame();
	return { mount: mount / COUNT, rerender: rerenders / RERENDERS / COUNT };
}

export function run(): void {
	const results = interleave(
		ROUNDS,
		SCENES.map((entry) => () => trial(entry[1])),
	);
	printTable(`${COUNT} idle slots, for each one, the headless engine's work included`, [
		["Slot", "Mount", "Times a plain button", "Re-render", "Times a plain button"],
		...results.map((result, index) => [
			SCENES[index][0],
			duration(result.mount),
			times(ratio("mount", result, results[0])),
			duration(result.rerender),
			times(ratio("rerender", result, results[0])),
		]),
	]);
}

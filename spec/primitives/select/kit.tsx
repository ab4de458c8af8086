import { Select } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { find, player } from "../../support";
import { at, gui, selectByGamepad } from "../kit";
import { push, settle } from "../menu/kit";

interface PickerProps extends Select.RootProps {
	trigger?: Select.TriggerProps;
	content?: Select.ContentProps;
}

/** A trigger of 240 by 40 at 20, 20. */
export function Picker(props: PickerProps) {
	return (
		<Select.Root {...props}>
			<Select.Trigger key="Pick" placeholder="Choose" {...at(20, 20, 240)} {...props.trigger} />
			<Select.Content {...props.content} />
		</Select.Root>
	);
}

/** Items with the values 1 to `count`. */
export function numbered(count: number, isDisabled?: (value: number) => boolean) {
	return table
		.create(count, 0)
		.map((_, index) => ({ value: index + 1, label: `No. ${index + 1}`, disabled: isDisabled?.(index + 1) }));
}

export const shownLabel = () => find<TextButton>("Pick").Text;
export const selectedLabel = () => (GuiService.SelectedObject as TextButton | undefined)?.Text;

export const mountedItems = () =>
	gui("SelectContent")
		.GetDescendants()
		.filter((each): each is TextButton => each.IsA("TextButton"));

export const item = (label: string) => mountedItems().find(({ Text }) => Text === label) ?? error(`No item ${label}`);

export function open(press: "click" | "tap" = "click") {
	player[press](gui("Pick"));
	settle();
}

export function choose(label: string, press: "click" | "tap" = "click") {
	open(press);
	player[press](item(label));
	settle();
}

export function openByGamepad() {
	selectByGamepad("Pick");
	push("ButtonA");
}

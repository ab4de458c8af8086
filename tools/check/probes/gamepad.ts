import { GuiService, UserInputService } from "@rbxts/services";
import type { Probe } from "../runner/probe";
import type { Trial } from "../runner/trial";
import { COVERED_BUTTON, openColumn } from "./navigation";
import { addBlocker } from "./presses";
import { reading } from "./readings";

const isKey = (key: Enum.KeyCode) => (input: InputObject) => input.KeyCode === key;

/** Asks for one press of a gamepad's button, and returns once it is let go. */
export function askToPush(trial: Trial, key: Enum.KeyCode, instruction: string): void {
	const releases = trial.count(UserInputService.InputEnded, isKey(key));
	trial.ask("gamepad", instruction, () => releases() > 0);
}

export const GAMEPAD: readonly Probe[] = [
	{
		claim: "UserInputService reports ButtonA on a selected button",
		ifWrong: "A popover stays open when a gamepad activates something else.",
		run: (trial) => {
			const [button] = openColumn(trial).buttons;
			const activations = trial.count(button.Activated, isKey(Enum.KeyCode.ButtonA));
			const reports = trial.count(UserInputService.InputBegan, isKey(Enum.KeyCode.ButtonA));
			trial.ask("gamepad", "Press A.", () => activations() > 0);
			trial.expect("the press was reported", reports() > 0, true);
		},
	},
	{
		claim: "A transparent button hides what is beneath it from the D-pad",
		ifWrong: COVERED_BUTTON,
		run: (trial) => {
			const [first, second, third] = openColumn(trial).buttons;
			addBlocker(second);
			trial.ask("gamepad", "Press down on the D-pad.", () => GuiService.SelectedObject !== first);
			trial.need(GuiService.SelectedObject !== undefined, "The selection was turned off.");
			trial.expect("the selection", GuiService.SelectedObject, third);
		},
	},
	reading("An unbound ButtonB leaves the selection on", (trial) => {
		const [first] = openColumn(trial).buttons;
		askToPush(trial, Enum.KeyCode.ButtonB, "Press B.");
		trial.expect("the selection", GuiService.SelectedObject, first);
	}),
];

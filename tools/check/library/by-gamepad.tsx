import { Dialog } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { askToPush } from "../probes/gamepad";
import { selectObject } from "../probes/navigation";
import type { Probe } from "../runner/probe";
import { rect } from "../runner/stage";
import { scene } from "./scene";

export const BY_GAMEPAD: readonly Probe[] = [
	scene(
		"A Dialog takes the selection, closes on ButtonB, and hands the selection back",
		() => (
			<Dialog.Root>
				<Dialog.Trigger key="Open" {...rect(100, 60, 100, 40)} Text="Open" />
				<Dialog.Content>
					<Dialog.Close key="Close" Text="Close" />
				</Dialog.Content>
			</Dialog.Root>
		),
		(ui) => {
			const trigger = ui.shows("Open");
			selectObject(trigger);
			askToPush(ui.trial, Enum.KeyCode.ButtonA, "Press A to open the dialog.");
			ui.becomes("the selection", () => GuiService.SelectedObject, ui.shows("Close"));
			askToPush(ui.trial, Enum.KeyCode.ButtonB, "Press B to close it.");
			ui.hides("Close");
			ui.becomes("the selection", () => GuiService.SelectedObject, trigger);
		},
	),
];

import { createDialogQueue, Dialog, Sheet } from "@rbxts/flowstate";
import React, { useMemo } from "@rbxts/react";
import type { Probe } from "../runner/probe";
import { rect } from "../runner/stage";
import { scene } from "./scene";

const MIDDLE = rect(100, 60, 100, 40);

/** One scene for each primitive that is built on Dialog. */
export const PANELS: readonly Probe[] = [
	scene(
		"An awaited confirm gives the player's answer",
		({ report }) => {
			const dialogs = useMemo(() => createDialogQueue(), []);
			const ask = () => dialogs.confirm({ title: "Sure?", confirmLabel: "Yes", cancelLabel: "No" }).then(report);
			return (
				<>
					<textbutton {...MIDDLE} Text="Sell" Event={{ Activated: () => ask() }} />
					<Dialog.Host queue={dialogs} />
				</>
			);
		},
		(ui) => {
			for (const label of ["Yes", "No"]) {
				ui.click("Sell");
				ui.click(label);
				ui.reported(tostring(label === "Yes"));
				ui.hides("Sure?");
			}
		},
	),
	scene(
		"A Sheet opens, and is dragged away",
		() => (
			<Sheet.Root>
				<Sheet.Trigger {...MIDDLE} Text="Bag" />
				<Sheet.Content snapPoints={[0.5]}>
					<Sheet.Title Text="Your bag" />
				</Sheet.Content>
			</Sheet.Root>
		),
		(ui) => {
			ui.click("Bag");
			const [title, screen] = [ui.shows("Your bag"), ui.stage.Parent as ScreenGui];
			ui.drag("Your bag", 0, screen.AbsoluteSize.Y - title.AbsolutePosition.Y - title.AbsoluteSize.Y);
			ui.hides("Your bag");
		},
	),
];

import {
	createToaster,
	createWindowManager,
	Dialog,
	Popover,
	Toast,
	Tooltip,
	useWindow,
	Window,
} from "@rbxts/flowstate";
import React, { useMemo } from "@rbxts/react";
import type { Probe } from "../runner/probe";
import { centreOf, rect } from "../runner/stage";
import { scene } from "./scene";

const MIDDLE = rect(100, 60, 100, 40);
const SWITCH = createWindowManager({ Open: {} });

/** One scene for each primitive that opens over the game. */
export const OVERLAYS: readonly Probe[] = [
	scene(
		"A Dialog and a Popover open and close by their props, with no input",
		() => {
			const open = useWindow(SWITCH, "Open");
			return (
				<>
					<Dialog.Root open={open}>
						<Dialog.Content>
							<Dialog.Title Text="Dialog" />
						</Dialog.Content>
					</Dialog.Root>
					<Popover.Root open={open}>
						<Popover.Trigger {...MIDDLE} Text="Anchor" />
						<Popover.Content>
							<Popover.Close Text="Popover" />
						</Popover.Content>
					</Popover.Root>
				</>
			);
		},
		(ui) => {
			SWITCH.open("Open");
			for (const label of ["Dialog", "Popover"]) ui.shows(label);
			SWITCH.close("Open");
			for (const label of ["Dialog", "Popover"]) ui.hides(label);
		},
	),
	scene(
		"A Dialog opens, takes text, blocks what is beneath, and closes by its button or a press outside",
		({ report }) => (
			<Dialog.Root>
				<textbutton {...rect(-2000, 0, 2100, 180)} Text="" Event={{ Activated: () => report("beneath") }} />
				<Dialog.Trigger {...MIDDLE} Text="Rename" />
				<Dialog.Overlay />
				<Dialog.Content>
					<textbox key="Name" {...MIDDLE} Text="" Event={{ FocusLost: (box) => report(box.Text) }} />
					<Dialog.Close Text="Done" />
				</Dialog.Content>
			</Dialog.Root>
		),
		(ui) => {
			ui.click("Rename");
			ui.click("Name");
			ui.hands().write("Rex");
			ui.hands().push(Enum.KeyCode.Return);
			ui.reported("Rex");
			ui.click("Done");
			ui.hides("Done");
			ui.click("Rename");
			ui.shows("Done");
			ui.clickOutside();
			ui.hides("Done");
			ui.reported();
		},
	),
	scene(
		"A Popover opens under its trigger, and closes by its button or a press outside",
		({ report }) => (
			<Popover.Root>
				<Popover.Trigger {...rect(100, 0, 100, 40)} Text="Sword" />
				<Popover.Content placement="bottom">
					<Popover.Arrow />
					<Popover.Close Text="Equip" Event={{ Activated: () => report("equip") }} />
				</Popover.Content>
			</Popover.Root>
		),
		(ui) => {
			ui.click("Sword");
			const [panel, trigger] = [ui.shows("PopoverContent"), ui.shows("Sword")];
			ui.trial.near("the panel's centre", centreOf(panel).X, centreOf(trigger).X, 2);
			ui.trial.near("the gap", panel.AbsolutePosition.Y - trigger.AbsolutePosition.Y - 40, 10, 10);
			ui.click("Equip");
			ui.reported("equip");
			ui.hides("PopoverContent");
			ui.click("Sword");
			ui.shows("PopoverContent");
			ui.clickOutside();
			ui.hides("PopoverContent");
		},
	),
	scene(
		"A Tooltip opens under a resting mouse, and closes when it leaves",
		() => (
			<Tooltip.Root>
				<Tooltip.Trigger {...MIDDLE} Text="Potion" />
				<Tooltip.Content Text="Heals 50" />
			</Tooltip.Root>
		),
		(ui) => {
			ui.hover("Potion");
			ui.shows("Heals 50");
			ui.hands().move(ui.stage.AbsolutePosition);
			ui.hides("Heals 50");
		},
	),
	scene(
		"A Toast shows, runs its action, and is swiped away by that button without running it",
		({ report }) => {
			const toaster = useMemo(() => createToaster({ duration: math.huge }), []);
			const action = { label: "Undo", onActivated: () => report("undo") };
			const Activated = () => toaster.show({ title: "Sold", action });
			return (
				<>
					<textbutton {...rect(100, 130, 100, 40)} Text="Sell" Event={{ Activated }} />
					<Toast.Viewport toaster={toaster} />
				</>
			);
		},
		(ui) => {
			ui.click("Sell");
			ui.click("Undo");
			ui.reported("undo");
			ui.hides("Sold");
			ui.click("Sell");
			ui.drag("Undo", -180, 0);
			ui.hides("Sold");
			ui.reported();
		},
	),
	scene(
		"A Window opens and closes through its manager",
		() => {
			const windows = useMemo(() => createWindowManager({ Shop: {} }), []);
			const Event = { Activated: () => windows.toggle("Shop") };
			return (
				<>
					<textbutton {...MIDDLE} Text="Visit" Event={Event} />
					<Window manager={windows} name="Shop" modal>
						<textbutton {...MIDDLE} Position={UDim2.fromScale(0.5, 0.5)} Text="Leave" Event={Event} />
					</Window>
				</>
			);
		},
		(ui) => {
			ui.click("Visit");
			ui.click("Leave");
			ui.hides("Leave");
		},
	),
];

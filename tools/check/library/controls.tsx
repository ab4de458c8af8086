import { Menu, Select } from "@rbxts/flowstate";
import React from "@rbxts/react";
import type { Probe } from "../runner/probe";
import { rect } from "../runner/stage";
import { scene } from "./scene";

const TOP = rect(70, 0, 160, 40);
const RARITIES = ["Common", "Rare"].map((label, value) => ({ label, value }));

/** One scene for each primitive that the player chooses or sets something with. */
export const CONTROLS: readonly Probe[] = [
	scene(
		"A Menu opens, and closes on the item that is chosen",
		({ report }) => (
			<Menu.Root>
				<Menu.Trigger {...TOP} Text="Actions" />
				<Menu.Content>
					<Menu.Item Text="Drop" onSelect={() => report("drop")} />
				</Menu.Content>
			</Menu.Root>
		),
		(ui) => {
			ui.click("Actions");
			ui.click("Drop");
			ui.reported("drop");
			ui.hides("Drop");
		},
	),
	scene(
		"A Select opens, and takes the value that is chosen",
		({ report }) => (
			<Select.Root items={RARITIES} onValueChange={report}>
				<Select.Trigger {...TOP} placeholder="Rarity" />
				<Select.Content />
			</Select.Root>
		),
		(ui) => {
			ui.click("Rarity");
			ui.click("Rare");
			ui.reported("1");
			ui.hides("Common");
			ui.shows("Rare");
		},
	),
];

import { Reorder } from "@rbxts/flowstate";
import React, { useState } from "@rbxts/react";
import { GamepadService, GuiService } from "@rbxts/services";
import { centreOf } from "./aim";
import { blockerOf } from "./checks";
import { act, at, player, playerGui, query, Seeded, step } from "./kit";
import { useKnob, useWorld } from "./world";

const CANVAS = UDim2.fromOffset(0, 130);
const TILE = UDim2.fromOffset(50, 26);

/** A scrolling list that reorders, while the game adds and removes its values and sometimes refuses an order. */
export function Hotbar() {
	const world = useWorld();
	const names = useKnob("rows").split(" ");
	const [order, setOrder] = useState(names);
	const values = [...order.filter((name) => names.includes(name)), ...names.filter((name) => !order.includes(name))];
	const onReorder = (asked: string[]) => {
		world.count("reorders");
		if (world.mood !== "vetoing") setOrder(asked);
		world.mayThrow();
	};
	return (
		<Reorder.Group
			asChild
			values={values}
			onReorder={onReorder}
			onDrop={world.mayThrow}
			disabled={!useKnob("isEnabled")}
		>
			<scrollingframe key="Hotbar" {...at(600, 70, 66, 80)} CanvasSize={CANVAS} Selectable={false}>
				<uilistlayout key="Layout" SortOrder={Enum.SortOrder.LayoutOrder} />
				{values.map((name) => (
					<Reorder.Item key={name} value={name} Size={TILE} onHeldChange={world.mayThrow}>
						<textbutton key="Tile" Size={TILE} />
					</Reorder.Item>
				))}
			</scrollingframe>
		</Reorder.Group>
	);
}

/** Carries a tile by the mouse or after a long press, and may leave it for a later action to drop. */
export function carryTile(random: Seeded) {
	const hotbar = query("Hotbar");
	if (hotbar === undefined) return;
	const from = centreOf(hotbar).add(new Vector2(-10, random.integer(-30, 30)));
	const to = from.add(new Vector2(random.integer(-20, 20), random.pick([-60, -30, 30, 60])));
	const byTouch = random.chance();
	(byTouch ? player.touch : player.press)(from);
	step(byTouch ? 0.4 : 0);
	(byTouch ? player.slide : player.move)(to);
	if (random.chance(0.6)) (byTouch ? player.lift : player.release)();
}

/** Goes to a tile if no modal is in the way, moves it a step, and may leave it for a later action to drop. */
export function stepTile(random: Seeded) {
	const tile = query<TextButton>("Tile", query("Hotbar"));
	const isBlocked = playerGui.GetChildren().some((gui) => blockerOf(gui) !== undefined);
	if (tile === undefined || isBlocked || GamepadService.GamepadCursorEnabled) return;
	act(() => (GuiService.SelectedObject = tile));
	player.push("ButtonX");
	player.push(random.pick(["DPadUp", "DPadDown"] as const));
	if (random.chance(0.6)) player.push(random.pick(["ButtonA", "ButtonB"] as const));
}

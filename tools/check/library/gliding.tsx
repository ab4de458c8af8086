import { LayoutMotion, Reorder, SharedElement } from "@rbxts/flowstate";
import React, { useState } from "@rbxts/react";
import { GuiService, RunService } from "@rbxts/services";
import type { Probe } from "../runner/probe";
import { offsetOf, playerGui, rect } from "../runner/stage";
import { Scene, scene } from "./scene";

const ROW = rect(0, 0, 100, 40);

/** Clicks the button named Move, and expects it to go from the top of the stage to 120 pixels down without a jump. */
function expectGlide(ui: Scene): void {
	ui.trial.need(!GuiService.ReducedMotionEnabled, "Reduce Motion is on.");
	const frames = ui.trial.count(RunService.Heartbeat, () => {
		const button = playerGui().FindFirstChild("Move", true) as GuiObject | undefined;
		return button !== undefined && math.abs(offsetOf(button, ui.stage).Y - 60) < 55;
	});
	ui.click("Move");
	ui.restsAt("Move", 120);
	ui.trial.expect("it passed between the two places", frames() > 0, true);
}

/** One scene for each component that carries its content to a new place. */
export const GLIDING: readonly Probe[] = [
	scene(
		"A LayoutMotion glides to its new place",
		() => {
			const [order, setOrder] = useState(1);
			return (
				<>
					<uilistlayout SortOrder="LayoutOrder" />
					<frame Size={UDim2.fromOffset(100, 120)} LayoutOrder={2} />
					<LayoutMotion Size={ROW.Size} LayoutOrder={order}>
						<textbutton key="Move" {...ROW} Event={{ Activated: () => setOrder(3) }} />
					</LayoutMotion>
				</>
			);
		},
		expectGlide,
	),
	scene(
		"A SharedElement flies from the one that it replaces",
		() => {
			const [top, setTop] = useState(0);
			return (
				<SharedElement key={`At ${top}`} id="item" {...rect(0, top, 100, 40)}>
					<textbutton key="Move" {...ROW} Event={{ Activated: () => setTop(120) }} />
				</SharedElement>
			);
		},
		expectGlide,
	),
	scene(
		"A Reorder's item is dragged to the end",
		({ report }) => {
			const [names, setNames] = useState(["Axe", "Bow", "Club"]);
			const onDrop = (order: string[]) => report(order.join(" "));
			return (
				<Reorder.Group values={names} onReorder={setNames} onDrop={onDrop} Size={UDim2.fromOffset(100, 120)}>
					<uilistlayout SortOrder="LayoutOrder" />
					{names.map((name) => (
						<Reorder.Item key={name} value={name} Size={ROW.Size}>
							<textbutton {...ROW} Text={name} />
						</Reorder.Item>
					))}
				</Reorder.Group>
			);
		},
		(ui) => {
			ui.drag("Axe", 0, 90);
			ui.reported("Bow Club Axe");
			ui.restsAt("Axe", 80);
		},
	),
];

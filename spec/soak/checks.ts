import { GuiService } from "@rbxts/services";
import { frameConnections, leftovers } from "../../tools/engine";
import { nodeOf } from "../../tools/engine/instances/node";
import { errors, take, warnings } from "../support/output";
import { find, player, playerGui, step } from "./kit";
import { PLANTED, World } from "./world";

export function check(holds: boolean, problem: string) {
	if (!holds) error(problem, 0);
}

/** Takes the output, which may hold nothing but planted errors. Returns how many of those there were. */
export function checkOutput() {
	const messages = [...take(errors), ...take(warnings)];
	const stray = messages.find(({ text }) => text.find(PLANTED, 1, true)[0] === undefined);
	if (stray) error(`Unexpected output: ${stray.text}\n${stray.traceback ?? ""}`, 0);
	return messages.size();
}

/** The button with which a modal layer keeps input from what is beneath it. */
export const blockerOf = (layer: Instance) => layer.FindFirstChild("Backdrop")?.FindFirstChild("Blocker");

/** Under the virtual cursor, nothing but the cursor selects an object. */
export function checkUnmoved(before: GuiObject | undefined) {
	const selected = GuiService.SelectedObject;
	check(!selected || selected === before, `${selected?.GetFullName()} was selected under the virtual cursor`);
}

/** The selection is never in a layer that is leaving, nor beneath a blocker. Only a gamepad has one. */
export function checkSelection(hasGamepad: boolean) {
	const selected = GuiService.SelectedObject;
	if (selected === undefined) return;
	const name = selected.GetFullName();
	check(hasGamepad, `${name} is selected for a player with no gamepad`);
	const screen = selected.FindFirstAncestorOfClass("ScreenGui")!;
	// By its parent, since a finger's long press turns the button itself off for a while.
	const parentState = selected.FindFirstAncestorWhichIsA("GuiObject")?.GuiState;
	const isLeaving = screen.Name === "Layer" && parentState === Enum.GuiState.NonInteractable;
	check(!isLeaving, `${name} is selected while it leaves`);
	for (const layer of playerGui.GetChildren() as ScreenGui[]) {
		const isBlocking = blockerOf(layer) !== undefined;
		check(!isBlocking || layer.DisplayOrder <= screen.DisplayOrder, `${name} is selected beneath a blocker`);
	}
}

/** What a gesture may switch for a while, and must switch back. */
const SWITCHES = ["Active", "Interactable", "ScrollingEnabled"];

/** Each of those properties in PlayerGui that is not at its default. */
function changedSwitches() {
	const changed = new Array<string>();
	for (const node of nodeOf(playerGui).descendants()) {
		for (const name of SWITCHES) {
			if (node.get(name) !== node.info.properties.get(name)?.default)
				changed.push(`${name} of ${node.fullName()}`);
		}
	}
	return changed;
}

/** All that the game holds in the engine, one line for each. */
export function takeStock() {
	const { instances, connections, actions } = leftovers();
	return {
		instance: instances,
		"bound action": actions,
		connection: connections,
		"changed property": changedSwitches(),
		"frame connection": table.create(frameConnections(), "RunService"),
	};
}

export type Stock = ReturnType<typeof takeStock>;

/** Compares what the game holds with what it held, in any order. */
export function checkStock(when: string, before: Partial<Stock>) {
	const now = takeStock();
	const problems = new Array<string>();
	for (const [kind, names] of pairs(before)) {
		const missing = [...names];
		for (const name of now[kind]) {
			if (missing.includes(name)) missing.remove(missing.indexOf(name));
			else problems.push(`stuck ${kind}: ${name}`);
		}
		for (const name of missing) problems.push(`missing ${kind}: ${name}`);
	}
	check(problems.isEmpty(), [`${when}:`, ...problems.filter((_, index) => index < 12)].join("\n  "));
}

/** With everything closed, the button beneath is at rest, and a mouse, a finger and a gamepad can each press it. */
export function checkFloor(world: World) {
	const floor = find<TextButton>("Floor");
	check(floor.Text === "idle", `The floor button is stuck in the state "${floor.Text}"`);
	const reach = (device: string, press: () => void) => {
		const before = world.floorPresses;
		press();
		step();
		check(world.floorPresses === before + 1, `With everything closed, ${device} cannot press the floor button`);
	};
	reach("the mouse", () => player.click(floor));
	reach("a finger", () => player.tap(floor));
	reach("a gamepad", () => {
		player.push("ButtonSelect");
		for (const _ of $range(1, 3)) player.push("DPadLeft");
		player.push("ButtonA");
		player.push("ButtonSelect");
	});
}

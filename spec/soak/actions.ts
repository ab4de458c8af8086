import { GamepadService, GuiService, UserInputService } from "@rbxts/services";
import { aim, centreOf } from "./aim";
import { act, DESKTOP, PHONE, player, query, Seeded, setReducedMotion, setScreen, step } from "./kit";
import { KNOBS } from "./knobs";
import { carryTile, stepTile } from "./reorder";
import { swipe, wheel } from "./scrolling";
import { TOAST_IDS, WINDOWS, World } from "./world";

/** Something that happens in one go. It returns a note of what it chose, for the log. */
type Play = (random: Seeded, world: World) => string | void;
export type Action = readonly [name: string, weight: number, play: Play];

const DIRECTIONS = [
	["DPadUp", 0, 1],
	["DPadDown", 0, -1],
	["DPadLeft", -1, 0],
	["DPadRight", 1, 0],
] as const;
const SCREENS = {
	desktop: DESKTOP,
	notched: PHONE,
	upright: { width: 320, height: 568 },
	sideways: { width: 568, height: 320 },
};

function aimed(action: (point: Vector2, random: Seeded) => void): Play {
	return (random) => {
		const point = aim(random);
		action(point, random);
		return tostring(point);
	};
}

function oneOf<T extends defined>(
	choices: readonly T[],
	action: (choice: T, random: Seeded, world: World) => unknown,
): Play {
	return (random, world) => {
		const choice = random.pick(choices);
		act(() => action(choice, random, world));
		return tostring(choice);
	};
}

function drag(name: string, random: Seeded) {
	const from = centreOf(query(name) ?? query("Puck")!);
	const to = from.add(new Vector2(random.integer(-300, 300), random.integer(-80, 80)));
	if (random.chance(0.7))
		return player.drag(from, to, { by: random.pick(["mouse", "touch"] as const), seconds: 0.03 });
	// This one is left for a later action to end.
	player.touch(from);
	step();
	player.slide(to);
}

function fillIn(random: Seeded, world: World) {
	const point = aim(random, "TextBox");
	player.tap(point);
	player.write("a");
	if (UserInputService.OnScreenKeyboardVisible) world.count("keyboards");
	return tostring(point);
}

/** Moves the selection as the player has chosen to: by the virtual cursor, the D-pad or the stick. */
function navigate(random: Seeded, world: World) {
	if (GamepadService.GamepadCursorEnabled) {
		const point = aim(random);
		player.point(point);
		world.count("cursor moves");
		return `cursor to ${point}`;
	}
	const [key, x, y] = random.pick(DIRECTIONS);
	const byStick = GuiService.SelectedObject !== undefined && random.chance(0.2);
	if (byStick) for (const tilt of [1, 0]) player.tilt(x * tilt, y * tilt);
	else player.push(GuiService.SelectedObject ? key : "ButtonSelect");
	return byStick ? `stick to ${x}, ${y}` : key;
}

function showToast(id: string, random: Seeded, { toaster, mayThrow }: World) {
	const action = random.chance() ? { label: "Undo", onActivated: mayThrow } : undefined;
	toaster.show({ id, title: id, action, onClose: mayThrow, duration: random.pick([0.1, 2, 2, math.huge]) });
}

function showProgress(id: string, random: Seeded, { toaster, mayThrow }: World) {
	const seconds = random.number(0, 1);
	const saving = new Promise<void>((resolve) => task.delay(seconds, resolve));
	const success = () => {
		mayThrow();
		return "Saved";
	};
	toaster.promise(saving, { loading: { id, title: "Saving" }, success, error: "Not saved" });
}

export const POINTER: Action[] = [
	["click", 18, aimed((point) => player.click(point))],
	["tap", 12, aimed((point) => player.tap(point))],
	["move", 8, aimed((point) => player.move(point))],
	["press", 2, aimed((point) => player.press(point))],
	["release", 2, aimed((point) => player.release(point))],
	["right click", 1, aimed((point) => player.click(point, "MouseButton2"))],
	["touch", 2, aimed((point, random) => player.touch(point, random.integer(0, 1)))],
	["slide", 2, aimed((point, random) => player.slide(point, random.integer(0, 1)))],
	["lift", 4, oneOf([0, 1], (finger) => player.lift(finger))],
	["drag", 5, oneOf(["Puck", "Puck", "Toast", "SheetHandle", "Volume", "Card"], drag)],
	["wheel", 4, wheel],
	["carry", 6, carryTile],
	["swipe", 4, swipe],
	["fill in", 4, fillIn],
];

export const GAMEPAD: Action[] = [
	["navigate", 24, navigate],
	["use cursor", 3, oneOf([false, false, true], (isOn) => player.setCursorMode(isOn))],
	["push", 28, oneOf(["ButtonA", "ButtonA", "ButtonB"] as const, (key) => player.push(key))],
	["push", 1, oneOf(["ButtonX"] as const, (key) => player.push(key))],
	["carry by keys", 6, stepTile],
	["push", 1, oneOf(["ButtonSelect"] as const, (key) => player.push(key))],
	["push", 3, oneOf(["ButtonY", "ButtonL1", "ButtonR1"] as const, (key) => player.push(key))],
	["hold", 2, oneOf(["ButtonA", "ButtonB"] as const, (key) => player.keyDown(key))],
];

/** What comes from Roblox and from the game's code. */
export const SURROUNDINGS: Action[] = [
	["turn", 14, oneOf(KNOBS, (knob, random, { knobs }) => knobs.turn(knob, random))],
	["turn", 2, oneOf(["rows"] as const, (knob, random, { knobs }) => knobs.turn(knob, random))],
	["set window", 5, oneOf(WINDOWS, (name, random, { windows }) => windows.set(name, random.chance(0.35)))],
	["show toast", 3, oneOf(TOAST_IDS, showToast)],
	["show progress", 0.5, oneOf(TOAST_IDS, showProgress)],
	["update toast", 1, oneOf(TOAST_IDS, (id, _, { toaster }) => toaster.update(id, { title: "New", duration: 1 }))],
	["dismiss toast", 1, oneOf(TOAST_IDS, (id, _, { toaster }) => toaster.dismiss(id))],
	["clear toasts", 0.3, (_, { toaster }) => act(toaster.clear)],
	["open menu", 0.4, () => player.openMenu()],
	["respawn", 0.5, () => player.respawn()],
	["reduce motion", 1, oneOf([false, false, true], (isOn) => setReducedMotion(isOn))],
	[
		"use screen",
		2,
		oneOf(["desktop", "notched", "upright", "sideways"] as const, (name) => setScreen(SCREENS[name])),
	],
	["resize", 1, oneOf([320, 800, 1280], (width, random) => setScreen({ width, height: random.integer(200, 900) }))],
];

const CLOSE_MENU: Action = ["close menu", 0, () => player.closeMenu()];

/** Picks an action by its weight. The Roblox menu takes all input, so it does not stay open for long. */
export function pickAction(actions: Action[], random: Seeded) {
	if (GuiService.MenuIsOpen && random.chance(0.3)) return CLOSE_MENU;
	let rest = random.number(
		0,
		actions.reduce((sum, [, weight]) => sum + weight, 0),
	);
	return actions.find(([, weight]) => (rest -= weight) <= 0) ?? actions[0];
}

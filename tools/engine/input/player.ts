import { flushReact } from "../flush-react";
import { stepFrame } from "../frame";
import { nodeOf } from "../instances/node";
import { guiOf } from "../layout/box";
import { getCursor, isMouseLocked, useInputType } from "./devices";
import { enterGui } from "./entered-gui";
import { pressKey, releaseKey } from "./keys";
import { setMenuOpen } from "./menu";
import { MouseButton, moveMouse, pressMouse, releaseMouse, turnWheel } from "./mouse";
import { respawn } from "./respawn";
import { getFocusedTextBox } from "./text-box";
import { tiltStick } from "./thumbstick";
import { beginTouch, endTouch, moveTouch } from "./touch";
import { pointCursor, setCursorMode } from "./virtual-cursor";

/** A point in the space of AbsolutePosition, or an object, which stands for its centre. */
export type Target = GuiBase2d | Vector2 | readonly [x: number, y: number];

export type Key = Enum.KeyCode | Enum.KeyCode["Name"];

export interface DragOptions {
	/** @default "mouse" */
	by?: "mouse" | "touch";
	/** How long the move takes, at 60 frames a second. @default 0.2 */
	seconds?: number;
}

const DEVICES = {
	gamepad: Enum.UserInputType.Gamepad1,
	keyboard: Enum.UserInputType.Keyboard,
	mouse: Enum.UserInputType.MouseMovement,
	touch: Enum.UserInputType.Touch,
};

function pointOf(target: Target) {
	if (typeIs(target, "Vector2")) return target;
	if (!typeIs(target, "Instance")) return new Vector2(target[0], target[1]);
	enterGui(guiOf(nodeOf(target)));
	return target.AbsolutePosition.add(target.AbsoluteSize.div(2));
}

const keyCodeOf = (key: Key) => (typeIs(key, "string") ? Enum.KeyCode[key] : key);

/**
 * Makes a driver that acts as a player does. It reaches only what a real pointer or button would.
 * @param settle Runs after each input.
 * @param step Runs one frame. Only `drag` lets time pass.
 */
export function createPlayer(settle: () => void = flushReact, step: (dt: number) => void = stepFrame) {
	const settled = <Action extends Callback>(action: Action) =>
		((first: unknown, second: unknown) => {
			action(first, second);
			settle();
		}) as Action;

	const move = settled((target: Target) => moveMouse(pointOf(target)));
	const moveIfElsewhere = (target?: Target) => {
		if (target !== undefined && pointOf(target) !== getCursor()) move(target);
	};
	const press = (target?: Target, button: MouseButton = "MouseButton1") => {
		if (target !== undefined) move(target);
		settled(pressMouse)(button);
	};
	const release = (target?: Target, button: MouseButton = "MouseButton1") => {
		moveIfElsewhere(target);
		settled(releaseMouse)(button);
	};

	const touch = settled((target: Target, finger: number = 0) => beginTouch(finger, pointOf(target)));
	const slide = settled((target: Target, finger: number = 0) => moveTouch(finger, pointOf(target)));
	const lift = settled((finger: number = 0) => endTouch(finger));
	const keyDown = settled((key: Key) => pressKey(keyCodeOf(key)));
	const keyUp = settled((key: Key) => releaseKey(keyCodeOf(key)));

	return {
		/** Sends later pointer input to a GUI, in its coordinates, or to the screen. An object as a target does so too. */
		enter: (gui: LayerCollector | undefined) => enterGui(gui && nodeOf(gui)),
		move,
		press,
		release,
		click: (target: Target, button?: MouseButton) => {
			press(target, button);
			release(undefined, button);
		},
		/** Turns the wheel forward, which scrolls up, or back if `notches` is negative. */
		wheel: (notches: number, target?: Target) => {
			moveIfElsewhere(target);
			for (const _ of $range(1, math.abs(notches))) settled(turnWheel)(math.sign(notches));
		},
		touch,
		slide,
		lift,
		tap: (target: Target) => {
			touch(target);
			lift();
		},
		/** Presses, moves at an even speed with a frame before each move, and lets go. */
		drag: (from: Target, to: Target, { by = "mouse", seconds = 0.2 }: DragOptions = {}) => {
			const [start, finish] = [pointOf(from), pointOf(to)];
			const frames = math.max(math.round(seconds * 60), 1);
			(by === "mouse" ? press : touch)(start);
			for (const frame of $range(1, frames)) {
				step(seconds / frames);
				(by === "mouse" ? move : slide)(start.Lerp(finish, frame / frames));
			}
			(by === "mouse" ? release : lift)();
		},
		keyDown,
		keyUp,
		/** Presses and releases a key or a gamepad button. */
		push: (key: Key) => {
			keyDown(key);
			keyUp(key);
		},
		/** Moves the left stick, from -1 to 1 on each axis. Up is positive, and `tilt(0, 0)` lets go. */
		tilt: settled(tiltStick),
		/** Turns the gamepad's virtual cursor on or off. */
		setCursorMode: settled(setCursorMode),
		/** Moves the virtual cursor. */
		point: settled((target: Target) => pointCursor(pointOf(target))),
		/** Adds text to the focused TextBox, if there is one. */
		write: settled((text: string) => {
			const box = getFocusedTextBox();
			box?.set("Text", box.get<string>("Text") + text);
		}),
		/** Makes a device the last one used, with no input event. */
		pickUp: settled((device: keyof typeof DEVICES) => useInputType(DEVICES[device])),
		openMenu: settled(() => setMenuOpen(true)),
		closeMenu: settled(() => setMenuOpen(false)),
		respawn: settled(respawn),
		isMouseLocked,
	};
}

export type Player = ReturnType<typeof createPlayer>;

import { GuiService } from "@rbxts/services";
import { bindKey } from "../../input/bind-key";
import { isPointerPress, pointOf } from "../../input/devices";
import { followLongPress } from "../../input/long-press";
import type { Pointer } from "../../input/pointer";
import { watchPresses } from "../../input/pointer-events";

/** What the player asks of the menu of an area. */
export interface ContextListener {
	/** @param point Where the pointer is. ButtonY has none. */
	readonly open: (point?: Vector2) => void;
	/** The long press that opened it has become a drag. */
	readonly cancel: () => void;
}

const { MouseButton2, Touch } = Enum.UserInputType;

/** A little less than a tooltip waits, so that on a slot with both it is always the menu that opens. */
const HOLD_SECONDS = 0.45;

const areas = new Map<Instance, ContextListener>();
/** While there is any area. They all share it. */
let selectionChanged: RBXScriptConnection | undefined;
let unbindKey: (() => void) | undefined;
/** A press visits objects from the top down, and only the first area that it reaches answers. */
let answered: InputObject | undefined;

/** The listener of the innermost area that an object is in. */
function findListener(object: Instance | undefined): ContextListener | undefined {
	return object && (areas.get(object) ?? findListener(object.Parent));
}

function onKey(): "pass" | undefined {
	const listener = findListener(GuiService.SelectedObject);
	if (listener === undefined) return "pass";
	listener.open();
}

/** ButtonY is the game's, except while the selection is in an area. */
function syncKey(): void {
	if (findListener(GuiService.SelectedObject)) unbindKey ??= bindKey(Enum.KeyCode.ButtonY, onKey);
	else {
		unbindKey?.();
		unbindKey = undefined;
	}
}

function mayAskForMenu(input: InputObject): boolean {
	return input.UserInputType === MouseButton2 || (input.UserInputType === Touch && isPointerPress(input));
}

/** Hears a right click, a long press and ButtonY on an area or inside it. Returns a function that stops it. */
export function watchContextInput(area: GuiObject, listener: ContextListener): () => void {
	let stopLongPress: (() => void) | undefined;

	const waitForLongPress = (finger: InputObject, pressed: GuiObject): void => {
		let held: Pointer | undefined;
		// A finger passes through a frame to the button around it, which must not be activated either.
		const button = pressed.IsA("GuiButton") ? pressed : pressed.FindFirstAncestorWhichIsA("GuiButton");
		stopLongPress ??= followLongPress(finger, button ?? pressed, {
			object: area,
			seconds: HOLD_SECONDS,
			onStart: (pointer) => listener.open((held = pointer).point),
			onEnd: () => {
				stopLongPress = undefined;
				if (held && held.owner !== "scroll" && held.owner?.kind === "drag") listener.cancel();
			},
		});
	};
	const onPress = (input: InputObject, pressed: GuiObject): void => {
		if (input === answered || findListener(pressed) !== listener) return;
		answered = input;
		task.defer(() => answered === input && (answered = undefined));
		if (input.UserInputType === Touch) return waitForLongPress(input, pressed);
		const point = pointOf(input);
		// Deferred, so that a menu which is open already is still the top layer when it hears this press.
		task.defer(() => areas.get(area) === listener && listener.open(point));
	};

	areas.set(area, listener);
	selectionChanged ??= GuiService.GetPropertyChangedSignal("SelectedObject").Connect(syncKey);
	syncKey();
	const unwatch = watchPresses(area, onPress, mayAskForMenu);
	return () => {
		unwatch();
		stopLongPress?.();
		if (areas.get(area) === listener) areas.delete(area);
		syncKey();
		if (!areas.isEmpty()) return;
		selectionChanged?.Disconnect();
		selectionChanged = undefined;
	};
}

import { GuiService, UserInputService } from "@rbxts/services";
import type { Rectangle } from "../rectangle";
import { getClipEdges } from "./clipping";
import { getLayerElement } from "./elements";

const KEYBOARD_PROPERTIES = ["OnScreenKeyboardVisible", "OnScreenKeyboardSize"] as const;

/**
 * The top edge of the on-screen keyboard, in the space of AbsolutePosition, if it is up over an element's GUI. It is
 * found from the keyboard's height, because Roblox does not say which space OnScreenKeyboardPosition is in.
 */
export function getKeyboardTop(element: GuiBase2d): number | undefined {
	if (!UserInputService.OnScreenKeyboardVisible || !getLayerElement(element)?.IsA("ScreenGui")) return undefined;
	return GuiService.GetInsetArea(Enum.ScreenInsets.None).Max.Y - UserInputService.OnScreenKeyboardSize.Y;
}

/**
 * Where a player can see and press an element, in the space of AbsolutePosition: the safe area, less the keyboard and
 * what its ancestors clip. There is none for an element that is in no GUI.
 */
export function getUsableArea(element: GuiBase2d): Rectangle | undefined {
	if (getLayerElement(element) === undefined) return undefined;
	const { top, right, bottom, left } = getClipEdges(element, "clippingAncestors", "viewport");
	const height = math.min(bottom, getKeyboardTop(element) ?? bottom) - top;
	return { x: left, y: top, width: math.max(right - left, 0), height: math.max(height, 0) };
}

/** Calls `listener` when the keyboard, the GUI or the element moves or resizes. Returns a function that stops it. */
export function watchUsableArea(element: GuiBase2d, listener: () => void): () => void {
	const signals = KEYBOARD_PROPERTIES.map((name) => UserInputService.GetPropertyChangedSignal(name));
	for (const each of new Set<GuiBase2d>([element, getLayerElement(element) ?? element])) {
		signals.push(each.GetPropertyChangedSignal("AbsoluteSize"));
		signals.push(each.GetPropertyChangedSignal("AbsolutePosition"));
	}
	const connections = signals.map((signal) => signal.Connect(listener));
	return () => connections.forEach((connection) => connection.Disconnect());
}

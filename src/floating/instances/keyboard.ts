import { GuiService, UserInputService } from "@rbxts/services";
import { getLayerElement } from "./elements";

const PROPERTIES = ["OnScreenKeyboardVisible", "OnScreenKeyboardSize"] as const;

/**
 * The top edge of the on-screen keyboard, in the space of AbsolutePosition, if it is up over an element's GUI. It is
 * found from the keyboard's height, because Roblox does not say which space OnScreenKeyboardPosition is in.
 */
export function getKeyboardTop(element: GuiBase2d): number | undefined {
	if (!UserInputService.OnScreenKeyboardVisible || !getLayerElement(element)?.IsA("ScreenGui")) return undefined;
	return GuiService.GetInsetArea(Enum.ScreenInsets.None).Max.Y - UserInputService.OnScreenKeyboardSize.Y;
}

/** The signals that tell of a change in `getKeyboardTop`. */
export function getKeyboardSignals(): RBXScriptSignal[] {
	return PROPERTIES.map((name) => UserInputService.GetPropertyChangedSignal(name));
}

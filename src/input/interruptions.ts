import { GuiService, UserInputService } from "@rbxts/services";
import { getLineage } from "../floating/instances/elements";

/** Connects to all that can end a hover or a press on an object with no input event to say so. */
export function connectInterruptions(object: GuiObject, listener: () => void): RBXScriptConnection[] {
	const signals: RBXScriptSignal[] = [
		object.AncestryChanged,
		GuiService.MenuOpened,
		UserInputService.WindowFocusReleased,
	];
	for (const each of getLineage(object)) {
		if (each.IsA("LayerCollector")) signals.push(each.GetPropertyChangedSignal("Enabled"));
		if (!each.IsA("GuiObject")) continue;
		signals.push(each.GetPropertyChangedSignal("Visible"), each.GetPropertyChangedSignal("Interactable"));
	}
	return signals.map((signal) => signal.Connect(listener));
}

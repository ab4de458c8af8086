import { getLineage } from "../floating/instances/elements";
import { disconnector } from "./connections";
import { isPointerPress, pointOf } from "./devices";
import { isOnScreen, isOnShownPart } from "./hit-test";
import { isCovered, LayerEntry } from "./layer-stack";
import { getInputSource } from "./pointer-events";

interface DisabledListener {
	/** The mouse has moved, on the object or off it. */
	readonly onMouse: (isOn: boolean) => void;
	readonly onPress: (input: InputObject) => void;
}

/** Roblox sends no input to an object that is not `Interactable`. This finds it by hit tests, until it is stopped. */
export function watchDisabled(
	object: GuiObject,
	layer: LayerEntry | undefined,
	listener: DisabledListener,
): () => void {
	const isOn = (input: InputObject): boolean => {
		const point = pointOf(input);
		if (!isOnShownPart(object, point) || (isOnScreen(object) && isCovered(layer, point))) return false;
		return getLineage(object).every((each) => each === object || !each.IsA("GuiObject") || each.Interactable);
	};
	const source = getInputSource(object);
	return disconnector([
		source.InputChanged.Connect((input) => {
			if (input.UserInputType === Enum.UserInputType.MouseMovement) listener.onMouse(isOn(input));
		}),
		source.InputBegan.Connect((input) => isPointerPress(input) && isOn(input) && listener.onPress(input)),
	]);
}

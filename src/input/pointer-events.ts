import { GuiService, UserInputService } from "@rbxts/services";
import { getLineage } from "../floating/instances/elements";
import { disconnector } from "./connections";
import { isPointerPress, isRelease, pointOf } from "./devices";
import { isOnScreen } from "./hit-test";

const { MouseMovement, Touch } = Enum.UserInputType;

/** What has InputBegan, InputChanged and InputEnded. */
export type InputSource = Pick<GuiObject, "InputBegan" | "InputChanged" | "InputEnded">;

/**
 * What hears a pointer anywhere around an object, in the object's coordinates. UserInputService is silent in a plugin
 * widget, and gives screen coordinates for a GUI in the world, so there it is the outermost frame.
 */
export function getInputSource(object: GuiObject): InputSource {
	if (isOnScreen(object)) return UserInputService as unknown as InputSource;
	return getLineage(object).reduce((outer, each) => (each.IsA("GuiObject") ? each : outer), object);
}

/** A button keeps a press from what is beneath it. So do a list and an Active object, for a finger. */
function keepsPresses(instance: Instance): boolean {
	if (!instance.IsA("GuiObject") || instance.IsA("TextBox")) return false;
	return instance.Active || instance.IsA("GuiButton") || instance.IsA("ScrollingFrame");
}

/**
 * Reports each press on an object or inside it, maybe twice, until it is stopped. A TextBox is left its own.
 * @param isPress Which input counts. By default it is the left button and a finger.
 */
export function watchPresses(
	root: GuiObject,
	onPress: (input: InputObject, pressed: GuiObject) => void,
	isPress = isPointerPress,
): () => void {
	const connections = new Map<Instance, RBXScriptConnection>();
	const add = (instance: Instance): void => {
		if (connections.has(instance) || !(instance === root || keepsPresses(instance))) return;
		const object = instance as GuiObject;
		connections.set(
			object,
			object.InputBegan.Connect((input) => isPress(input) && onPress(input, object)),
		);
	};
	const remove = (instance: Instance): void => {
		connections.get(instance)?.Disconnect();
		connections.delete(instance);
	};
	const disconnect = disconnector([root.DescendantAdded.Connect(add), root.DescendantRemoving.Connect(remove)]);
	add(root);
	root.GetDescendants().forEach(add);
	return () => {
		disconnect();
		connections.forEach((connection) => connection.Disconnect());
	};
}

interface PointerListener {
	readonly onMove: (point: Vector2) => void;
	/** @param isReleased False if the release will never be heard. */
	readonly onEnd: (isReleased: boolean) => void;
}

/** Follows the pointer of a press wherever it goes, and returns a function that stops it. A move may come twice. */
export function followPointer(press: InputObject, pressed: GuiObject, { onMove, onEnd }: PointerListener): () => void {
	const isTouch = press.UserInputType === Touch;
	const onChanged = (input: InputObject): void => {
		if (isTouch ? input === press : input.UserInputType === MouseMovement) onMove(pointOf(input));
	};
	const onEnded = (input: InputObject): void => {
		if (isRelease(input, press)) onEnd(input.UserInputState === Enum.UserInputState.End);
	};
	const connections = [
		getInputSource(pressed).InputChanged.Connect(onChanged),
		UserInputService.InputEnded.Connect(onEnded),
		GuiService.MenuOpened.Connect(() => onEnd(false)),
		UserInputService.WindowFocusReleased.Connect(() => onEnd(false)),
	];
	// When a button takes a press, the frames beneath it do not hear that press end.
	if (!isOnScreen(pressed))
		connections.push(pressed.InputChanged.Connect(onChanged), pressed.InputEnded.Connect(onEnded));
	return disconnector(connections);
}

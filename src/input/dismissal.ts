import { GuiService, UserInputService } from "@rbxts/services";
import { ACCEPT_KEYS } from "../hooks/internal/interaction-tracker";
import { contains, isOnContent } from "./hit-test";
import { getDismissTarget, isCovered, LayerEntry, someLayerAbove } from "./layer-stack";
import { isWithin } from "./focus/selection";
import { bindBack } from "./bind-back";

const { MouseButton1, MouseButton2, Touch } = Enum.UserInputType;
const PRESSES = new Set<Enum.UserInputType>([MouseButton1, MouseButton2, Touch]);

let target: LayerEntry | undefined;
let unbindBack: (() => void) | undefined;
let pressed: RBXScriptConnection | undefined;
/** A press reaches the GUI first. If it opens or closes a layer there, it must not go on to dismiss another. */
let isSettling = false;

/** A pointer presses where it is, and a key presses what is selected. */
function isOutside(layer: LayerEntry, input: InputObject): boolean {
	if (layer.stage === undefined) return false;
	if (PRESSES.has(input.UserInputType)) {
		return !isOnContent(layer.stage, input.Position) && !isCovered(layer, input.Position);
	}
	const selected = GuiService.SelectedObject;
	if (selected === undefined || !ACCEPT_KEYS.has(input.KeyCode) || layer.isModal) return false;
	const holds = ({ stage }: LayerEntry): boolean => isWithin(selected, stage);
	return !holds(layer) && !someLayerAbove(layer, holds);
}

function onPress(input: InputObject): void {
	if (target === undefined || isSettling || GuiService.MenuIsOpen || !isOutside(target, input)) return;
	target.dismiss?.({ reason: "outside-press", input });
}

/** Whether an outside press is on an object. */
export function isPressOn(object: GuiObject, input: InputObject): boolean {
	return PRESSES.has(input.UserInputType) ? contains(object, input.Position) : GuiService.SelectedObject === object;
}

/** UserInputService does not report presses in a plugin widget, where a Studio story may be. */
function isOnScreen(layer: LayerEntry | undefined): boolean {
	return layer?.stage?.FindFirstAncestorWhichIsA("LayerCollector")?.IsA("ScreenGui") === true;
}

/** Takes the input that a layer's own backdrop hears. */
export function onBackdropInput(layer: LayerEntry, input: InputObject): void {
	if (layer === target && !isOnScreen(layer)) onPress(input);
}

/** Takes up a change in the stack. Input is listened to only while some layer could be dismissed. */
export function syncDismissal(): void {
	const top = getDismissTarget();
	if (top === target) return;
	target = top;
	isSettling = true;
	task.defer(() => (isSettling = false));

	if (top === undefined) {
		pressed?.Disconnect();
		pressed = undefined;
		unbindBack?.();
	} else if (pressed === undefined) {
		pressed = UserInputService.InputBegan.Connect((input) => isOnScreen(target) && onPress(input));
		unbindBack = bindBack(0, (input) => target?.dismiss?.({ reason: "back-button", input }));
	}
}

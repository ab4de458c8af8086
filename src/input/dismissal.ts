import { GuiService, UserInputService } from "@rbxts/services";
import { bindKey } from "./bind-key";
import { disconnector } from "./connections";
import { ACCEPT_KEYS } from "./devices";
import { isWithin } from "./focus/selection";
import { contains, getWorldGui, isOnContent, isOnScreen } from "./hit-test";
import { getDismissTarget, isCovered, LayerEntry, someLayerAbove } from "./layer-stack";

const { MouseButton1, MouseButton2, Touch } = Enum.UserInputType;
const PRESSES = new Set<Enum.UserInputType>([MouseButton1, MouseButton2, Touch]);

let target: LayerEntry | undefined;
let unbindBack: (() => void) | undefined;
let disconnect: (() => void) | undefined;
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

/** The finger that takes a TextBox's focus is reported after that, in the same frame. This many seconds cover that. */
const KEYBOARD_GRACE = 0.05;
let typedUntil = -math.huge;

function onFocusReleased(textBox: TextBox): void {
	if (isWithin(textBox, target?.stage)) typedUntil = os.clock() + KEYBOARD_GRACE;
}

/** A tap outside a TextBox puts the keyboard away, and must not also lose the text. */
function endsTyping(layer: LayerEntry, input: InputObject): boolean {
	const wasTyping = os.clock() < typedUntil || isWithin(UserInputService.GetFocusedTextBox(), layer.stage);
	typedUntil = -math.huge;
	return wasTyping && input.UserInputType === Touch;
}

function onPress(input: InputObject): void {
	if (target === undefined || endsTyping(target, input) || isSettling || GuiService.MenuIsOpen) return;
	if (isOutside(target, input)) target.dismiss?.({ reason: "outside-press", input });
}

/** Whether an outside press is on an object. */
export function isPressOn(object: GuiObject, input: InputObject): boolean {
	return PRESSES.has(input.UserInputType) ? contains(object, input.Position) : GuiService.SelectedObject === object;
}

/** UserInputService does not report presses in a plugin widget, nor in the coordinates of a GUI in the world. */
function hearsService(layer: LayerEntry | undefined): boolean {
	return layer?.stage !== undefined && isOnScreen(layer.stage);
}

/** Whether the target's backdrop has heard the press that UserInputService is about to report. */
let wasOnBackdrop = false;

/** Takes the input that a layer's own backdrop hears. */
export function onBackdropInput(layer: LayerEntry, input: InputObject): void {
	if (layer !== target || hearsService(layer)) return;
	wasOnBackdrop = PRESSES.has(input.UserInputType);
	onPress(input);
}

/** For a layer in the world, a press that neither its backdrop nor any other GUI took is outside. */
function onServiceInput(input: InputObject, isProcessed: boolean): void {
	const isElsewhere = !wasOnBackdrop && !isProcessed && PRESSES.has(input.UserInputType);
	wasOnBackdrop = false;
	if (hearsService(target)) onPress(input);
	else if (isElsewhere && target && getWorldGui(target.stage) && !endsTyping(target, input) && !isSettling) {
		target.dismiss?.({ reason: "outside-press", input });
	}
}

/** Takes up a change in the stack. Input is listened to only while some layer could be dismissed. */
export function syncDismissal(): void {
	const top = getDismissTarget();
	if (top === target) return;
	target = top;
	isSettling = true;
	task.defer(() => (isSettling = false));

	if (top === undefined) {
		disconnect?.();
		disconnect = undefined;
		typedUntil = -math.huge;
		wasOnBackdrop = false;
		unbindBack?.();
	} else if (disconnect === undefined) {
		disconnect = disconnector([
			UserInputService.InputBegan.Connect(onServiceInput),
			UserInputService.TextBoxFocusReleased.Connect(onFocusReleased),
		]);
		unbindBack = bindKey(Enum.KeyCode.ButtonB, (input) => target?.dismiss?.({ reason: "back-button", input }));
	}
}

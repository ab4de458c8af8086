import { GuiService } from "@rbxts/services";
import { getLineage, isShown } from "../../floating/instances/elements";
import { isAwayFrom } from "../../floating/instances/homes";
import { usesVirtualCursor } from "../devices";

/** The engine selects nothing elsewhere, such as in a Studio story. */
export function isInPlayerGui(object: GuiObject): boolean {
	return object.FindFirstAncestorOfClass("PlayerGui") !== undefined;
}

/** Whether the selection can rest on an object. */
export function canSelect(object: GuiObject | undefined): boolean {
	if (object === undefined || !object.Selectable || !isInPlayerGui(object) || !isShown(object)) return false;
	return getLineage(object).every((each) => !each.IsA("GuiObject") || each.Interactable);
}

export function isWithin(object: GuiObject | undefined, root: GuiObject | undefined): boolean {
	if (object === undefined || root === undefined) return false;
	return object === root || object.IsDescendantOf(root) || isAwayFrom(object, root);
}

/** Under the virtual cursor it only ever clears it, as ButtonA would press something that the cursor is not on. */
export function setSelection(object: GuiObject | undefined): void {
	if (object !== undefined && usesVirtualCursor()) return;
	if (GuiService.SelectedObject !== object) GuiService.SelectedObject = object;
}

/** Whether a usable selection is in `root`. */
export function holdsSelection(root: GuiObject): boolean {
	return isWithin(GuiService.SelectedObject, root) && canSelect(GuiService.SelectedObject);
}

/** Moves the selection into `root`, to `preferred` if it can. Returns whether it is now there. */
export function selectWithin(root: GuiObject, preferred: GuiObject | undefined): boolean {
	if (holdsSelection(root) || usesVirtualCursor()) return holdsSelection(root);
	if (isWithin(preferred, root) && canSelect(preferred)) setSelection(preferred);
	else if (isInPlayerGui(root)) GuiService.Select(root);
	if (!holdsSelection(root) && canSelect(root)) setSelection(root);
	return holdsSelection(root);
}

import type { Size } from "../rectangle";
import { guiRule } from "../rules";
import { getOffsetParent } from "./elements";

/** The least scale that the engine applies. It also keeps a division by a scale finite. */
const MIN_SCALE = 1e-7;

/** The factor of an element's own UIScale. */
export function getOwnScale(element: GuiBase2d): number {
	const scale = element.FindFirstChildOfClass("UIScale")?.Scale ?? 1;
	// A NaN fails the comparison too.
	return scale > MIN_SCALE ? scale : MIN_SCALE;
}

/** Pixels on screen for each pixel of offset inside an element: its UIScale times those of its ancestors. */
export function getScale(element: GuiBase2d): number {
	guiRule("Floating.getScale", "element", element);
	let scale = 1;
	for (let each: GuiBase2d | undefined = element; each; each = getOffsetParent(each)) scale *= getOwnScale(each);
	return scale;
}

/** An element's size before any UIScale. */
export function getLayoutSize(element: GuiObject): Size {
	const { X, Y } = element.AbsoluteSize;
	const scale = getScale(element);
	return { width: X / scale, height: Y / scale };
}

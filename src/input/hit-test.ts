import { readStyled } from "../core/styled-properties";
import { getAbsoluteRect, isInside } from "../floating/instances/coordinates";
import { getLayerElement, getLineage, isElement, isShown } from "../floating/instances/elements";

/** Whether a point, in the space of AbsolutePosition, is in an object's rectangle. Rotation is ignored. */
export function contains(object: GuiBase2d, point: Vector2 | Vector3): boolean {
	return isInside(getAbsoluteRect(object), point);
}

/** Anything but a clear frame that only arranges its children. */
function isSolid(object: GuiObject): boolean {
	const isWrapper = object.IsA("Frame") || object.IsA("CanvasGroup");
	return !isWrapper || object.Active || (readStyled(object, "BackgroundTransparency")[0] as number) < 1;
}

/** Whether a point is on anything that shows inside `parent`. */
export function isOnContent(parent: Instance, point: Vector2 | Vector3): boolean {
	return parent.GetChildren().some((child) => {
		if (child.IsA("Folder")) return isOnContent(child, point);
		if (!child.IsA("GuiObject") || !child.Visible) return false;
		if (contains(child, point)) return isSolid(child) || isOnContent(child, point);
		return !child.ClipsDescendants && !child.IsA("CanvasGroup") && isOnContent(child, point);
	});
}

/** Whether an object is in a ScreenGui, and not in a GUI in the world or a plugin widget. */
export function isOnScreen(object: GuiBase2d): boolean {
	return getLayerElement(object)?.IsA("ScreenGui") === true;
}

/** The GUI that an object is in, unless that is a ScreenGui. Its coordinates are its own, while ScreenGuis share theirs. */
export function getOffScreenGui(object: GuiBase2d | undefined): LayerCollector | undefined {
	const gui = object && getLayerElement(object);
	return gui?.IsA("ScreenGui") ? undefined : gui;
}

/** The BillboardGui or SurfaceGui that an object is in. */
export function getWorldGui(object: GuiBase2d | undefined): LayerCollector | undefined {
	const gui = object && getLayerElement(object);
	return gui?.IsA("BillboardGui") || gui?.IsA("SurfaceGui") ? gui : undefined;
}

/** Whether a point is on a part of an object that is neither hidden nor clipped away. */
export function isOnShownPart(object: GuiObject, point: Vector2): boolean {
	if (!contains(object, point) || !isShown(object)) return false;
	return getLineage(object).every(
		(each) => !each.IsA("GuiObject") || !each.ClipsDescendants || contains(each, point),
	);
}

/** All the objects at a point, in the GUIs that share their coordinates with `near`. */
export function getObjectsAt(near: GuiObject, point: Vector2): GuiObject[] {
	const screens = isOnScreen(near) && near.FindFirstAncestorWhichIsA("BasePlayerGui");
	if (screens) return screens.GetGuiObjectsAtPosition(point.X, point.Y);
	const all = getLayerElement(near)?.GetDescendants() ?? [];
	return all.filter(isElement).filter((object) => isOnShownPart(object, point));
}

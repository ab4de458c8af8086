import { getAbsoluteRect, isInside } from "../floating/instances/coordinates";

/** Whether a point, in the space of AbsolutePosition, is in an object's rectangle. Rotation is ignored. */
export function contains(object: GuiBase2d, point: Vector2 | Vector3): boolean {
	return isInside(getAbsoluteRect(object), point);
}

/** Anything but a clear frame that only arranges its children. */
function isSolid(object: GuiObject): boolean {
	const isWrapper = object.IsA("Frame") || object.IsA("CanvasGroup");
	return !isWrapper || object.Active || object.BackgroundTransparency < 1;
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

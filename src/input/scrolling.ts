import { getAbsoluteRect, getWindowRect, isInside } from "../floating/instances/coordinates";
import { getLineage, isShown } from "../floating/instances/elements";
import { getScale } from "../floating/instances/scale";

/** Pixels on screen that a finger travels before Roblox starts to scroll with it. */
export const SCROLL_START = 11.5;
/** The gap that `scrollIntoView` leaves beyond an object's neighbour, in offsets. */
const MARGIN = 8;

function isList(instance: Instance): instance is ScrollingFrame {
	return instance.IsA("ScrollingFrame") && instance.ScrollingEnabled;
}

/** The greatest CanvasPosition that a player can scroll to. */
export function getScrollRange(list: ScrollingFrame): Vector2 {
	const { X, Y } = list.AbsoluteCanvasSize.sub(list.AbsoluteWindowSize);
	const direction = list.ScrollingDirection.Name;
	// A vertical bar narrows the window without making the canvas too wide, so the whole size decides.
	const overflow = list.AbsoluteCanvasSize.sub(list.AbsoluteSize);
	return new Vector2(direction !== "Y" && overflow.X > 0 ? X : 0, direction !== "X" && overflow.Y > 0 ? Y : 0);
}

/** The axis along which most of a travel lies. */
export function getMainAxis({ X, Y }: Vector2): "X" | "Y" {
	return math.abs(X) > math.abs(Y) ? "X" : "Y";
}

/** Whether a list has any room left to follow a finger that travels this way. */
export function canFollow(list: ScrollingFrame, travel: Vector2): boolean {
	const axis = getMainAxis(travel);
	const [position, range] = [list.CanvasPosition[axis], getScrollRange(list)[axis]];
	return range > 0 && (travel[axis] > 0 ? position >= 1 : position <= range - 1);
}

/** The lists inside `root` that are under a point. */
export function getListsInside(root: GuiObject, point: Vector2): ScrollingFrame[] {
	return root
		.GetDescendants()
		.filter(isList)
		.filter((list) => isInside(getAbsoluteRect(list), point) && isShown(list));
}

/** The list around or inside an object that a finger on it would scroll. Roblox picks the outermost that can. */
export function findList(object: GuiObject, point: Vector2): ScrollingFrame | undefined {
	const canScroll = (list: ScrollingFrame): boolean => getScrollRange(list) !== Vector2.zero;
	const around = (getLineage(object) as Instance[]).filter(isList).filter(canScroll).pop();
	return around ?? getListsInside(object, point).find(canScroll);
}

/** Whether a point is on the scroll bar of a list inside `root`. */
export function isOnScrollBar(root: GuiObject, point: Vector2): boolean {
	return getListsInside(root, point).some((list) => !isInside(getWindowRect(list), point));
}

/** The least shift that brings a span into a window. One that is too long shows its start, unless it fills the window. */
function getShift(start: number, length: number, windowLength: number, margin: number): number {
	const gap = math.max(math.min((windowLength - length) / 2, length + margin), 0);
	const [before, after] = [start - gap, start + length + gap - windowLength];
	if (before < 0) return after > 0 ? 0 : before;
	return math.max(math.min(after, before), 0);
}

/**
 * Scrolls each ScrollingFrame around an object, to show it and the room for one more like it. Navigation passes over a
 * row that is out of view if a button outside the list lies over its centre.
 */
export function scrollIntoView(object: GuiObject): void {
	for (const list of getLineage(object)) {
		if (list === object || !list.IsA("ScrollingFrame")) continue;
		const [rect, window, margin] = [getAbsoluteRect(object), getWindowRect(list), MARGIN * getScale(list)];
		const x = getShift(rect.x - window.x, rect.width, window.width, margin);
		const y = getShift(rect.y - window.y, rect.height, window.height, margin);
		const wanted = list.CanvasPosition.add(new Vector2(x, y)).Min(getScrollRange(list)).Max(Vector2.zero);
		if ((x !== 0 || y !== 0) && wanted !== list.CanvasPosition) list.CanvasPosition = wanted;
	}
}

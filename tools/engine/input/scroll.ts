import type { Node } from "../instances/node";
import { boxOf, containerOf } from "../layout/box";
import { clampCanvasPosition } from "../layout/scrolling";
import { updateLayout } from "../layout/update";

export const isScrollable = (node: Node) => node.isA("ScrollingFrame") && node.get<boolean>("ScrollingEnabled");

/** Whether a ScrollingFrame's direction and canvas let it move along an axis, enabled or not. */
export function hasRange(list: Node, axis: "X" | "Y") {
	const direction = list.get<Enum.ScrollingDirection>("ScrollingDirection").Name;
	return (direction === "XY" || direction === axis) && (boxOf(list).scroll?.range[axis === "X" ? 0 : 1] ?? 0) > 0;
}

/** The ScrollingFrames that an object is in, from the innermost out. */
export function listsAround(node: Node) {
	const lists = new Array<Node>();
	for (let link = containerOf(node); link; link = containerOf(link)) if (link.isA("ScrollingFrame")) lists.push(link);
	return lists;
}

/** Where a ScrollingFrame's canvas would be after scrolling by some pixels. */
function scrolled(list: Node, pixels: Vector2) {
	updateLayout();
	const allowed = new Vector2(hasRange(list, "X") ? pixels.X : 0, hasRange(list, "Y") ? pixels.Y : 0);
	return clampCanvasPosition(boxOf(list), list.get<Vector2>("CanvasPosition").add(allowed));
}

export function hasRoom(node: Node, pixels: Vector2) {
	return isScrollable(node) && scrolled(node, pixels) !== node.get("CanvasPosition");
}

export function scrollBy(list: Node, pixels: Vector2) {
	list.set("CanvasPosition", scrolled(list, pixels));
}

/** The least scroll that shows a span which starts `offset` into a window. The start wins if it cannot all fit. */
const overhang = (offset: number, length: number, window: number) =>
	math.min(offset, math.max(offset + length - window, 0));

/** Scrolls each list around an object just far enough to show it. */
export function scrollIntoView(node: Node) {
	for (const list of listsAround(node).filter(isScrollable)) {
		updateLayout();
		const { x, y, width, height } = boxOf(node).geometry;
		const { geometry, scroll } = boxOf(list);
		if (!scroll) continue;
		const [across, down] = scroll.window.map((length) => length * geometry.scale);
		scrollBy(list, new Vector2(overhang(x - geometry.x, width, across), overhang(y - geometry.y, height, down)));
	}
}

import { SCROLL_GUTTER } from "./panel-scroller";

/** A stretch of one axis, in pixels of offset. */
export interface Span {
	readonly start: number;
	readonly length: number;
}

/** Pixels between a panel that scrolls, or that was moved, and the edge of the usable area. */
const MARGIN = 2 * SCROLL_GUTTER;

/** Where a panel shows along one axis: where it is if that is inside `room`, or else moved in, and cut if too long. */
export function fitSpan(panel: Span, room: Span): Span {
	const spare = room.length - panel.length;
	// Lengths are rounded, so a panel that fills its room may seem up to a pixel too long.
	if (panel.start > room.start - 1 && panel.start < room.start + spare + 1) return panel;
	if (spare <= -1) return { start: room.start + MARGIN, length: math.max(math.floor(room.length) - 2 * MARGIN, 0) };
	const margin = math.min(MARGIN, spare / 2);
	const start = math.min(math.max(panel.start, room.start + margin), room.start + spare - margin);
	return { start, length: panel.length };
}

import type { Area } from "../layout/screen";

export type Direction = "Up" | "Down" | "Left" | "Right";

/** A rectangle as it lies along a direction: `back` to `front` is the way of the move, and `side` is across it. */
interface Facing {
	back: number;
	middle: number;
	front: number;
	side: number;
	halfBreadth: number;
}

/** Within 45 degrees, a pixel to the side counts as this many ahead. */
const SIDEWAYS_WEIGHT = 10;

const isHorizontal = (direction: Direction) => direction === "Left" || direction === "Right";

function face({ x, y, width, height }: Area, direction: Direction): Facing {
	const [start, length, edge, breadth] = isHorizontal(direction) ? [x, width, y, height] : [y, height, x, width];
	const back = direction === "Left" || direction === "Up" ? -start - length : start;
	return {
		back,
		middle: back + length / 2,
		front: back + length,
		side: edge + breadth / 2,
		halfBreadth: breadth / 2,
	};
}

/**
 * Ranks a move between two rectangles: the lowest wins, compared number by number. One that the direction does not
 * reach has no rank.
 */
export function rankMove(from: Area, to: Area, direction: Direction) {
	const [a, b] = [face(from, direction), face(to, direction)];
	const [ahead, aside] = [b.middle - a.middle, math.abs(b.side - a.side)];
	const isInLine = aside < a.halfBreadth + b.halfBreadth;

	let isReached = b.back >= a.middle;
	if (aside <= b.halfBreadth) {
		isReached = isHorizontal(direction) ? b.back >= a.back || b.front > a.front : b.back > a.back;
	} else if (isHorizontal(direction) && !isInLine) isReached &&= b.middle > a.front;
	if (!isReached) return undefined;

	if (isInLine) return [0, b.back - a.front, aside, b.side];
	const coneTip = isHorizontal(direction) ? a.front : a.middle;
	if (aside <= b.middle - coneTip) return [1, math.sqrt(ahead ** 2 + (SIDEWAYS_WEIGHT * aside) ** 2), b.side];
	return [2, math.sqrt(ahead ** 2 + aside ** 2) * (1 + math.atan2(aside, ahead) ** 2), b.side];
}

import type { Edge } from "./edges";
import type { Room } from "./use-room";

/** A place where a sheet rests. */
export interface Stop {
	/** In offsets from the edge. */
	readonly length: number;
	/** The snap point that it stands for. A sheet that has none has one stop. */
	readonly point?: number;
}

/** The default sizes, in offsets: a sheet at the top or the bottom is at most this wide, and one at a side this. */
const WIDEST = 640;
const SIDE_WIDTH = 320;
/** The share of the screen that a sheet with no snap points takes at most, which leaves some to press outside it. */
const MOST = 0.9;

/** A length of the user's Size, unless that is zero. */
function resolve(size: UDim2 | undefined, axis: "X" | "Y", room: Room): number | undefined {
	const length = size ? math.round(size[axis].Scale * room.whole[axis] + size[axis].Offset) : 0;
	return length > 0 ? math.min(length, room.size[axis]) : undefined;
}

export function getBreadth({ axis }: Edge, room: Room, size: UDim2 | undefined): number {
	if (axis === "X") return resolve(size, "Y", room) ?? room.size.Y;
	return resolve(size, "X", room) ?? math.min(room.size.X, WIDEST);
}

export function getPointLength({ axis }: Edge, room: Room, point: number): number {
	return math.min(math.round(point > 1 ? point : point * room.whole[axis]), room.size[axis]);
}

/** Whether it is the content that settles how far the sheet opens. */
export function fitsContent({ axis }: Edge, points: readonly number[], size: UDim2 | undefined): boolean {
	return axis === "Y" && points.isEmpty() && (size === undefined || size.Y === new UDim());
}

/**
 * The stops, the shortest first.
 * @param contentHeight What the sheet needs to show all of its content, if it `fitsContent`.
 */
export function getStops(
	edge: Edge,
	room: Room,
	points: readonly number[],
	size: UDim2 | undefined,
	contentHeight: number | undefined,
): Stop[] {
	const { axis } = edge;
	const stops: Stop[] = points.map((point) => ({ point, length: getPointLength(edge, room, point) }));
	if (!stops.isEmpty()) return stops.sort((a, b) => a.length < b.length);
	const natural = math.min(contentHeight ?? SIDE_WIDTH, getPointLength(edge, room, MOST));
	return [{ length: resolve(size, axis, room) ?? natural }];
}

/** Of several that are equally near, the first. */
export function findNearest(stops: readonly Stop[], length: number): Stop {
	return stops.reduce((best, stop) =>
		math.abs(stop.length - length) < math.abs(best.length - length) ? stop : best,
	);
}

import { checkFinite, checkType, isFinite } from "../core/checks/errors";

export type Axis = "x" | "y";

/** In pixels, with y downward. */
export interface Point {
	readonly x: number;
	readonly y: number;
}

/** In pixels. */
export interface Size {
	readonly width: number;
	readonly height: number;
}

/** A top-left corner and a size. `y` grows downwards. */
export interface Rectangle extends Point, Size {}

/** A number for each side of a rectangle. */
export interface Sides {
	readonly top: number;
	readonly right: number;
	readonly bottom: number;
	readonly left: number;
}

/** A rectangle, with the coordinate of each edge. */
export interface BoundingRect extends Rectangle, Sides {}

/** The two rectangles of a placement. Only the size of `target` counts. */
export interface Rects {
	readonly reference: Rectangle;
	readonly target: Rectangle;
}

/** One distance for all sides, or some sides with 0 for the rest. */
export type Padding = number | Partial<Sides>;

/** The names that go with each axis. */
export const AXES = {
	x: { length: "width", near: "left", far: "right", other: "y" },
	y: { length: "height", near: "top", far: "bottom", other: "x" },
} as const;

/** The edges of a boundary that nothing overflows. */
export const UNBOUNDED: Sides = { top: -math.huge, right: math.huge, bottom: math.huge, left: -math.huge };

const SIZE_FIELDS = ["width", "height"];
const RECTANGLE_FIELDS = ["x", "y", ...SIZE_FIELDS];

function checkFields(caller: string, name: string, value: unknown, fields: string[]): void {
	checkType(caller, name, value, "table");
	for (const field of fields) {
		const given = (value as Map<string, unknown>).get(field);
		if (!isFinite(given)) checkFinite(caller, `${name}.${field}`, given);
	}
}

export function checkSize(caller: string, name: string, value: unknown): asserts value is Size {
	checkFields(caller, name, value, SIZE_FIELDS);
}

export function checkRectangle(caller: string, name: string, value: unknown): asserts value is Rectangle {
	checkFields(caller, name, value, RECTANGLE_FIELDS);
}

/** Adds `left`, `top`, `right` and `bottom` to a copy of a rectangle. */
export function convertRectToBoundingRect({ x, y, width, height }: Rectangle): BoundingRect {
	return { x, y, width, height, top: y, right: x + width, bottom: y + height, left: x };
}

/** Whether two rectangles have exactly the same corner and size. */
export function isSameRect(a: Rectangle, b: Rectangle): boolean {
	return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

/** Spells a padding out for all four sides. */
export function getPaddingObject(padding: Padding): Sides {
	if (typeIs(padding, "number")) return { top: padding, right: padding, bottom: padding, left: padding };
	return { top: padding.top ?? 0, right: padding.right ?? 0, bottom: padding.bottom ?? 0, left: padding.left ?? 0 };
}

/** The edges of what two areas share. Where they share nothing, the edges cross. */
export function intersect(a: Sides, b: Sides): Sides {
	return {
		top: math.max(a.top, b.top),
		right: math.min(a.right, b.right),
		bottom: math.min(a.bottom, b.bottom),
		left: math.max(a.left, b.left),
	};
}

import type { Direction } from "../../input/directions";

/** The edge of the screen that a sheet is on. A sheet's length is measured from it, and its breadth along it. */
export interface Edge {
	/** The axis of the length. */
	readonly axis: "X" | "Y";
	/** The unit vector in which the sheet opens. */
	readonly inward: Vector2;
	/** The middle of the edge, as an AnchorPoint. */
	readonly anchor: Vector2;
	readonly opens: Direction;
}

export const EDGES: Record<"top" | "right" | "bottom" | "left", Edge> = {
	top: { axis: "Y", inward: new Vector2(0, 1), anchor: new Vector2(0.5, 0), opens: "Down" },
	right: { axis: "X", inward: new Vector2(-1, 0), anchor: new Vector2(1, 0.5), opens: "Left" },
	bottom: { axis: "Y", inward: new Vector2(0, -1), anchor: new Vector2(0.5, 1), opens: "Up" },
	left: { axis: "X", inward: new Vector2(1, 0), anchor: new Vector2(0, 0.5), opens: "Right" },
};

/** The size of a band that is as broad as its parent. */
export function bandSize({ axis }: Edge, length: number): UDim2 {
	return axis === "Y" ? new UDim2(1, 0, 0, length) : new UDim2(0, length, 1, 0);
}

/** The point that is some pixels in from the middle of its parent's edge. */
export function fromEdge({ anchor, inward }: Edge, pixels: number): UDim2 {
	return new UDim2(anchor.X, inward.X * pixels, anchor.Y, inward.Y * pixels);
}

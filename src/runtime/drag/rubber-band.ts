import { DragOptions, NO_MAX, NO_MIN } from "./options";

const ELASTICITY = 0.3;

/** The nearest offset that is within the bounds. */
export function clampOffset(offset: Vector2, { min = NO_MIN, max = NO_MAX }: DragOptions): Vector2 {
	return offset.Min(max).Max(min);
}

function scaleExcess(offset: Vector2, options: DragOptions, factor: number): Vector2 {
	const inside = clampOffset(offset, options);
	return inside.add(offset.sub(inside).mul(factor));
}

/** Where something that was grabbed at `origin` is after the pointer has pulled it by `travel`. */
export function pull(origin: Vector2, travel: Vector2, options: DragOptions): Vector2 {
	const { axis, elasticity = ELASTICITY } = options;
	// What is grabbed past a bound is stretched already, and must not be held back twice.
	const slack = elasticity === 0 ? origin : scaleExcess(origin, options, 1 / elasticity);
	const { X, Y } = scaleExcess(slack.add(travel), options, elasticity);
	return new Vector2(axis === "y" ? origin.X : X, axis === "x" ? origin.Y : Y);
}

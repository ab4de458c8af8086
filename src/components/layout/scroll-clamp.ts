/** A ScrollingFrame at one moment, in pixels on screen. */
export interface Scroll {
	readonly position: Vector2;
	/** How far it could scroll when `position` was last within that. The engine may clamp it a moment later. */
	readonly range: Vector2;
	/** How far the engine has scrolled it back since the last reading, because its canvas no longer reaches. */
	readonly clamped: Vector2;
}

/** CanvasPosition and the sizes are rounded apart. */
const ROUNDING = 1;

/** Tells the engine's clamp from scrolling: it is the part of the way back that lay in the old range and not the new. */
export function readScroll(frame: ScrollingFrame, before: Scroll | undefined): Scroll {
	const range = frame.AbsoluteCanvasSize.sub(frame.AbsoluteWindowSize).Max(Vector2.zero);
	const position = frame.CanvasPosition;
	if (before === undefined) return { position, range, clamped: Vector2.zero };

	const clamped = before.position.Min(before.range).sub(position.Max(range)).Max(Vector2.zero);
	const isWithin = position.X <= range.X + ROUNDING && position.Y <= range.Y + ROUNDING;
	return { position, range: isWithin ? range : before.range, clamped };
}

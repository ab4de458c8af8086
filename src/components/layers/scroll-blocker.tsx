import React from "@rbxts/react";

const UNSEEN = {
	Size: UDim2.fromScale(1, 1),
	CanvasSize: new UDim2(0, 0, 1, 20_000),
	ScrollingDirection: Enum.ScrollingDirection.Y,
	ScrollBarThickness: 0,
	ScrollBarImageTransparency: 1,
	BackgroundTransparency: 1,
	BorderSizePixel: 0,
	Selectable: false,
	SelectionGroup: false,
};

/** Keeps the canvas in the middle half of its range, so that there is room to scroll both ways. */
function recentre(frame: ScrollingFrame | undefined): void {
	if (frame === undefined) return;
	const middle = (frame.AbsoluteCanvasSize.Y - frame.AbsoluteWindowSize.Y) / 2;
	if (math.abs(frame.CanvasPosition.Y - middle) > middle / 2 + 1) frame.CanvasPosition = new Vector2(0, middle);
}

const RECENTRE = { CanvasPosition: recentre, AbsoluteCanvasSize: recentre };

/**
 * Fills its parent, and stops the wheel and a finger from scrolling what is beneath, which a button does not do.
 * The wheel goes to the topmost ScrollingFrame with room, so one frame always has room. A finger goes to a disabled
 * one above it, which scrolls nothing and so cancels no tap. It must not be inside a frame that is meant to scroll.
 */
export function ScrollBlocker(): React.Element {
	return (
		<>
			<scrollingframe key="WheelBlocker" ref={recentre} {...UNSEEN} ZIndex={-1} Change={RECENTRE} />
			<scrollingframe key="TouchBlocker" {...UNSEEN} ZIndex={0} ScrollingEnabled={false} />
		</>
	);
}

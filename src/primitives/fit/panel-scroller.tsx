import React, { Binding, useContext, useLayoutEffect, useMemo, useRef } from "@rbxts/react";
import { useTheme } from "../../hooks/use-theme";
import { LayerContext } from "../../runtime/contexts/layer";
import { useMovingOffset } from "../../runtime/moving-offset";
import { composeBindings } from "../../runtime/pretty-hooks";
import { subscribeToBinding } from "../../runtime/react-internals/subscribe";
import { useConstant } from "../../runtime/use-constant";
import { avoidCulling } from "./avoid-culling";
import { InnerLists } from "./inner-lists";
import { keepInView } from "./keep-in-view";
import { createReadingStops, ReadingStops } from "./reading-stops";
import { wheelSideways } from "./wheel-sideways";

interface PanelScrollerProps extends React.PropsWithChildren {
	/** The focus scope among the children. With none, a gamepad cannot scroll past what it can select. */
	readonly panel?: GuiObject;
	/** The whole size of the content, in offsets. */
	readonly size: Binding<UDim2>;
	/** The size of the part that shows, in offsets: `size`, capped to the room that there is. */
	readonly shown: Binding<UDim2>;
	/** For content with gaps in it. While it fits, a press or the wheel in a gap is the game's. Read on mount. */
	readonly hasGaps?: boolean;
}

/** Pixels that a scrolling panel needs around it, for its stroke and the scroll bar. */
export const SCROLL_GUTTER = 4;
const PIXEL = UDim2.fromOffset(1, 1);

/**
 * Shows its children from its parent's corner, and scrolls them by finger, wheel and gamepad if they are larger than
 * `shown`. Until then it clips nothing and has no room to scroll, so a list inside it gets every gesture. A `Shield`
 * belongs behind it, never inside. Its children are in a frame of 1 by 1 pixel, so their Scale counts in pixels.
 */
export function PanelScroller({ panel, size, shown, hasGaps, children }: PanelScrollerProps): React.Element {
	const ref = useRef<ScrollingFrame>();
	const { scrolls, origin, frame } = useMemo(() => {
		const canvas = composeBindings(size, shown, (whole, part) => {
			const length = (axis: "X" | "Y"): number =>
				whole[axis].Offset > part[axis].Offset ? whole[axis].Offset + 2 * SCROLL_GUTTER : 0;
			return UDim2.fromOffset(length("X"), length("Y"));
		});
		const scrolls = canvas.map(({ X, Y }) => X.Offset + Y.Offset > 0);
		const gutter = scrolls.map((isOn) => (isOn ? SCROLL_GUTTER : 0));
		const frame = {
			Position: gutter.map((by) => UDim2.fromOffset(-by, -by)),
			Size: composeBindings(shown, gutter, (part, by) =>
				hasGaps && by === 0 ? PIXEL : part.add(UDim2.fromOffset(2 * by, 2 * by)),
			),
			CanvasSize: canvas,
			ClipsDescendants: scrolls,
		};
		return { scrolls, origin: gutter.map((by) => UDim2.fromOffset(by, by)), frame };
	}, [size, shown]);

	const { layer } = useContext(LayerContext);
	const innerLists = useConstant(() => new InnerLists());
	useMovingOffset(innerLists.position);
	useLayoutEffect(() => {
		const scroller = ref.current!;
		let watchers: (() => void)[] | undefined;
		let stops: ReadingStops | undefined;
		const sync = (isScrolling: boolean): void => {
			if (isScrolling) {
				watchers ??= [
					keepInView(scroller),
					avoidCulling(scroller),
					innerLists.watch(scroller),
					wheelSideways(scroller, layer),
				];
				stops ??= panel && createReadingStops(panel, shown);
				// Not deferred, so that a focus scope that opens finds the first stop, and the panel starts at its top.
				stops?.place();
			} else {
				watchers?.forEach((stop) => stop());
				stops?.destroy();
				watchers = stops = undefined;
			}
		};
		// One subscription, made here: React may skip a binding's listeners if one is added while it notifies them.
		const unsubscribe = subscribeToBinding(scrolls, sync);
		sync(scrolls.getValue());
		return () => {
			unsubscribe();
			sync(false);
		};
	}, [scrolls, panel ?? false]);

	const { colors } = useTheme();
	return (
		<scrollingframe
			key="Scroller"
			ref={ref}
			{...frame}
			BackgroundTransparency={1}
			BorderSizePixel={0}
			ScrollBarThickness={SCROLL_GUTTER}
			ScrollBarImageColor3={colors.mutedText}
			Selectable={false}
			SelectionGroup={false}
		>
			<frame key="Origin" Position={origin} Size={PIXEL} BackgroundTransparency={1}>
				{children}
			</frame>
		</scrollingframe>
	);
}

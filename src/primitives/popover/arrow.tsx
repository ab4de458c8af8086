import React, { createContext, forwardRef, useLayoutEffect, useMemo } from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { PartProps, usePart } from "../../components/slot/use-part";
import { PARTS, Placement } from "../../floating/placement";
import type { MiddlewareData } from "../../floating/state";
import type { FloatingHandle } from "../../hooks/use-floating";
import { composeBindings } from "../../runtime/pretty-hooks";
import { coversAnchor } from "../anchored/arrow-middleware";
import { getPivot } from "../anchored/sides";
import { ARROW_LOOK } from "../parts/looks";
import { useRoot } from "../parts/use-root";
import { PopoverContext } from "./root";

/** The props of `Popover.Arrow`. */
export type ArrowProps = PartProps<Frame>;

/** What the Content tells its Arrow. */
export interface ArrowSlot {
	readonly floating: FloatingHandle;
	/** A frame over the panel. In the panel itself, an arrow would be laid out, padded and clipped like content. */
	readonly parent?: GuiObject;
	readonly setHasArrow: (hasArrow: boolean) => void;
}

export const ArrowContext = createContext<ArrowSlot | undefined>(undefined);

const CALLER = "Popover.Arrow";
const CENTRED = { AnchorPoint: new Vector2(0.5, 0.5) };

/** In degrees, for an arrow that is drawn pointing up. */
const ROTATIONS = { bottom: 0, left: 90, top: 180, right: 270 };

function getPosition(placement: Placement, { arrow }: MiddlewareData): UDim2 {
	const { X, Y } = getPivot(placement);
	const { along } = PARTS[placement];
	const offset = math.round(arrow?.[along] ?? 0);
	return along === "x" ? new UDim2(0, offset, Y, 0) : new UDim2(X, 0, 0, offset);
}

/** Points at the anchor from the panel's edge. Draw your own pointing up: it is centred on the edge, and turned. */
export const Arrow = forwardRef<Frame, ArrowProps>((props, ref) => {
	useRoot(PopoverContext, CALLER);
	const { floating, parent, setHasArrow } = useRoot(ArrowContext, CALLER, "Content");
	useLayoutEffect(() => {
		setHasArrow(true);
		return () => setHasArrow(false);
	}, []);

	const position = useMemo(() => composeBindings(floating.placement, floating.data, getPosition), []);
	const rotation = useMemo(() => floating.placement.map((placement) => ROTATIONS[PARTS[placement].side]), []);
	const isVisible = useMemo(() => floating.data.map((data) => !coversAnchor(data)), []);
	const part = { caller: CALLER, name: "PopoverArrow", look: ARROW_LOOK, behaviour: CENTRED };
	const element = usePart({ ...part, className: "frame" }, props, ref);
	if (parent === undefined) return <></>;
	return createPortal(
		<frame
			key="Point"
			Position={position}
			Rotation={rotation}
			Visible={isVisible}
			Size={new UDim2()}
			BackgroundTransparency={1}
		>
			{element}
		</frame>,
		parent,
	);
});

import { forwardRef } from "@rbxts/react";
import { SlotProps, usePart } from "../../components/slot/use-part";
import { useRoot } from "../parts/use-root";
import { PopoverContext } from "./root";

/** The props of `Popover.Anchor`. */
export type AnchorProps = SlotProps<Frame>;

const CALLER = "Popover.Anchor";

/** A clear frame that fits its children. */
export const WRAPPER_LOOK = {
	props: { Size: new UDim2(), AutomaticSize: Enum.AutomaticSize.XY, BackgroundTransparency: 1 },
};

/** What the Content is placed beside, instead of the Trigger. By default it is a clear frame that fits its children. */
export const Anchor = forwardRef<Frame, AnchorProps>((props, ref) => {
	const { setAnchor } = useRoot(PopoverContext, CALLER);
	return usePart<Frame>({ caller: CALLER, className: "frame", look: WRAPPER_LOOK, ref: setAnchor }, props, ref);
});

import { forwardRef } from "@rbxts/react";
import { useProps } from "../../runtime/use-props";
import { panelLook } from "../parts/looks";
import { useRoot } from "../parts/use-root";
import { PANEL_RULES, PanelKind, PanelProps, usePopoverPanel } from "./panel";
import { PopoverContext } from "./root";

/** The props of `Popover.Content`. Its place is not one of them. */
export type ContentProps = PanelProps;

const CALLER = "Popover.Content";
const KIND: PanelKind = { caller: CALLER, name: "PopoverContent", look: panelLook(UDim2.fromOffset(260, 0), 14) };

/** The panel. It shows beside the anchor, in a layer of its own, while the popover is open and through its exit. */
export const Content = forwardRef<Frame, ContentProps>((given, ref) => {
	const props = useProps(CALLER, given, PANEL_RULES);
	return usePopoverPanel({ root: useRoot(PopoverContext, CALLER), kind: KIND, props, forwardedRef: ref });
});

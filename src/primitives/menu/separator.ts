import { forwardRef } from "@rbxts/react";
import { PartProps, usePart } from "../../components/slot/use-part";
import { useRoot } from "../parts/use-root";
import { ItemsContext } from "./content";
import { SEPARATOR_LOOK } from "./looks";

/** The props of `Menu.Separator`. */
export type SeparatorProps = PartProps<Frame>;

const CALLER = "Menu.Separator";

/** A line between two groups of items. */
export const Separator = forwardRef<Frame, SeparatorProps>((props, ref) => {
	useRoot(ItemsContext, CALLER, "Content");
	return usePart<Frame>({ caller: CALLER, className: "frame", look: SEPARATOR_LOOK }, props, ref);
});

import React, { forwardRef, useState } from "@rbxts/react";
import { themed } from "../../components/slot/look";
import { PartProps, usePart } from "../../components/slot/use-part";
import { TOUCH_TARGET } from "../parts/looks";
import { useRoot } from "../parts/use-root";
import { TabsContext } from "./context";
import { useCentring, useWheel } from "./use-row-scrolling";

/** The props of `Tabs.List`. */
export type ListProps = PartProps<ScrollingFrame>;

const CALLER = "Tabs.List";
const BEHAVIOUR = { Selectable: false, SelectionGroup: false };
const LOOK = themed(({ textSize }) => ({
	props: {
		Size: new UDim2(1, 0, 0, math.max(TOUCH_TARGET, textSize + 20)),
		LayoutOrder: -1,
		CanvasSize: new UDim2(),
		AutomaticCanvasSize: Enum.AutomaticSize.X,
		ScrollingDirection: Enum.ScrollingDirection.X,
		ScrollBarThickness: 0,
		BackgroundTransparency: 1,
		BorderSizePixel: 0,
	},
	children: [
		<uilistlayout
			key="Layout"
			FillDirection={Enum.FillDirection.Horizontal}
			SortOrder={Enum.SortOrder.LayoutOrder}
		/>,
	],
}));

/** The row of triggers. It scrolls if they are too wide for it, and keeps the chosen one in view. */
export const List = forwardRef<ScrollingFrame, ListProps>((props, ref) => {
	const { chosen } = useRoot(TabsContext, CALLER);
	const [list, setList] = useState<ScrollingFrame>();
	useCentring(list, chosen);
	useWheel(list);
	return usePart(
		{ caller: CALLER, className: "scrollingframe", look: LOOK, behaviour: BEHAVIOUR, ref: setList },
		props,
		ref,
	);
});

import React from "@rbxts/react";
import type { Look } from "../../components/slot/look";
import { padding } from "../parts/looks";

const CLEAR = { BackgroundTransparency: 1, BorderSizePixel: 0 };

function column(gap: number): React.Element {
	return <uilistlayout key="Layout" SortOrder={Enum.SortOrder.LayoutOrder} Padding={new UDim(0, gap)} />;
}

/** A Root that stacks its parts. It has no gap, which would come and go with a pane and make the layout jump. */
export const STACK_LOOK: Look = {
	props: { ...CLEAR, Size: UDim2.fromScale(1, 0), AutomaticSize: Enum.AutomaticSize.Y },
	children: [column(0)],
};

/** The content of a tab or a collapsible. */
export function paneLook(horizontal: number, vertical: number): Look {
	return { props: CLEAR, children: [padding(horizontal, vertical), column(8)] };
}

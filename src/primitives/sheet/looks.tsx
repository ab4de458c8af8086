import React from "@rbxts/react";
import { Look, themed } from "../../components/slot/look";
import { corner } from "../parts/looks";
import { SCROLL_GUTTER } from "../fit/panel-scroller";
import type { Edge } from "./edges";

/** The thickness of the Handle's strip, in offsets. */
export const STRIP = 32;
const INSET = 16;
/** Of the surface's corners, under the default theme. */
export const RADIUS = 16;

export const SURFACE_LOOK = themed((theme) => ({
	props: { BackgroundColor3: theme.colors.surface, BorderSizePixel: 0 },
	children: [corner(theme, RADIUS)],
}));

/** The room between a surface's sides and what scrolls in it: at the top left, and in all. */
export function getTrim({ inward }: Edge, hasHandle: boolean, isStyled: boolean): [start: Vector2, all: Vector2] {
	const gutter = Vector2.one.mul(isStyled ? SCROLL_GUTTER : 0);
	const strip = inward.mul(hasHandle ? STRIP - gutter.X : 0);
	const before = strip.mul(-1).Max(Vector2.zero);
	return [gutter.add(before), gutter.mul(2).add(before).add(strip.Max(Vector2.zero))];
}

/** Stacks the children. The Handle's strip stands in for most of the padding on its side. */
export function bodyLook({ opens }: Edge, hasHandle: boolean): Look {
	const inset = (side: Edge["opens"]): UDim => new UDim(0, hasHandle && side === opens ? SCROLL_GUTTER : INSET);
	return {
		props: {},
		children: [
			<uipadding
				key="Padding"
				PaddingTop={inset("Up")}
				PaddingBottom={inset("Down")}
				PaddingLeft={inset("Left")}
				PaddingRight={inset("Right")}
			/>,
			<uilistlayout key="Layout" SortOrder={Enum.SortOrder.LayoutOrder} Padding={new UDim(0, 12)} />,
		],
	};
}

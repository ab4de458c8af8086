import React, { forwardRef, useLayoutEffect, useState } from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { themed } from "../../components/slot/look";
import { PartProps, usePart } from "../../components/slot/use-part";
import { Spring } from "../../core/definitions/spring";
import { getWindowRect } from "../../floating/instances/coordinates";
import { getScrollRange } from "../../input/scrolling";
import { MovingOffset, useMovingOffset } from "../../runtime/moving-offset";
import { useConstant } from "../../runtime/use-constant";
import { TOUCH_TARGET } from "../pane/looks";
import { useRoot } from "../parts/use-root";
import { TabsContext } from "./context";
import { watchTab } from "./watch-tab";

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

/** The CanvasPosition that has a tab in the middle, so that its neighbours show on both sides. */
function getCentring(list: ScrollingFrame, tab: GuiObject): Vector2 {
	const { x, y, width, height } = getWindowRect(list);
	const shift = tab.AbsolutePosition.add(tab.AbsoluteSize.div(2)).sub(new Vector2(x + width / 2, y + height / 2));
	return list.CanvasPosition.add(shift).Min(getScrollRange(list)).Max(Vector2.zero);
}

/** Scrolls a list to the chosen tab: smoothly for a new choice, and at once when the layout changes. */
function useCentring(list: GuiObject | undefined, chosen: GuiObject | undefined): void {
	const last = useConstant<{ list?: ScrollingFrame; tab?: GuiObject }>(() => ({}));
	const position = useConstant(
		() => new MovingOffset(Vector2.zero, (at) => last.list && (last.list.CanvasPosition = at)),
	);
	useMovingOffset(position);
	useLayoutEffect(() => {
		if (chosen === undefined || !list?.IsA("ScrollingFrame") || !chosen.IsDescendantOf(list)) return;
		last.list = list;
		return watchTab(chosen, list, () => {
			// The selection is shown at once wherever it goes, and a glide would fight that.
			const glides = last.tab !== undefined && last.tab !== chosen && GuiService.SelectedObject !== chosen;
			const target = getCentring(list, chosen);
			last.tab = chosen;
			position.plays.stop();
			if (target === list.CanvasPosition) return;
			if (glides) position.play(Spring({ start: list.CanvasPosition, target, speed: 25 }));
			else list.CanvasPosition = target;
		});
	}, [list ?? false, chosen ?? false]);
}

/** The row of triggers. It scrolls if they are too wide for it, and keeps the chosen one in view. */
export const List = forwardRef<ScrollingFrame, ListProps>((props, ref) => {
	const { chosen } = useRoot(TabsContext, CALLER);
	const [list, setList] = useState<ScrollingFrame>();
	useCentring(list, chosen);
	return usePart(
		{ caller: CALLER, className: "scrollingframe", look: LOOK, behaviour: BEHAVIOUR, ref: setList },
		props,
		ref,
	);
});

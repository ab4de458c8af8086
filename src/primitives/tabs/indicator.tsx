import React, { forwardRef, useLayoutEffect, useMemo, useRef } from "@rbxts/react";
import { themed } from "../../components/slot/look";
import { PartProps, usePart } from "../../components/slot/use-part";
import { getOffsetParent } from "../../floating/instances/elements";
import { createIndicatorSettleRecipe } from "../../recipes/response-recipes";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { corner } from "../parts/looks";
import { useRoot } from "../parts/use-root";
import { SETTLE_RULES, SettleProps, useSettle } from "../parts/use-settle";
import { TabsContext } from "./context";
import { watchTab } from "./watch-tab";

/** The props of `Tabs.Indicator`. */
export type IndicatorProps = PartProps<Frame> & SettleProps;

const CALLER = "Tabs.Indicator";
const RESPONSE = createIndicatorSettleRecipe();
const NOWHERE = new Rect();
const LOOK = themed((theme) => ({
	props: {
		AnchorPoint: Vector2.yAxis,
		Position: UDim2.fromScale(0, 1),
		Size: new UDim2(1, 0, 0, 3),
		BackgroundColor3: theme.colors.accent,
		BorderSizePixel: 0,
	},
	children: [corner(theme, 6)],
}));

/** Marks the chosen tab, and glides to the next. Its Position and Size are within that tab's rectangle. */
export const Indicator = forwardRef<Frame, IndicatorProps>((given, ref) => {
	const props = useProps(CALLER, given, SETTLE_RULES);
	const { chosen } = useRoot(TabsContext, CALLER);
	const glider = useRef<Frame>();
	const [rect, settleTo] = useSettle(NOWHERE, props.transition ?? RESPONSE);

	const last = useConstant<{ tab?: GuiObject; place?: Rect }>(() => ({}));
	useLayoutEffect(() => {
		const frame = getOffsetParent(glider.current!);
		if (chosen === undefined || frame === undefined) return;
		return watchTab(chosen, frame, (place) => {
			// At rest it keeps to its tab, which has moved at once. On its way it only changes course.
			const isAtRest = last.tab === chosen && rect.getValue() === last.place;
			settleTo(place, last.place === undefined || isAtRest);
			[last.tab, last.place] = [chosen, place];
		});
	}, [chosen ?? false]);

	const geometry = useMemo(
		() => ({
			Position: rect.map(({ Min }) => UDim2.fromOffset(math.round(Min.X), math.round(Min.Y))),
			Size: rect.map(({ Min, Max }) =>
				UDim2.fromOffset(math.round(Max.X) - math.round(Min.X), math.round(Max.Y) - math.round(Min.Y)),
			),
		}),
		[],
	);
	const element = usePart({ caller: CALLER, className: "frame", name: "TabsIndicator", look: LOOK }, props, ref);
	const { ZIndex } = element.props as React.InstanceProps<Frame>;
	// The list's layout does not reach into a Folder.
	return (
		<folder>
			<frame
				key="Glider"
				ref={glider}
				{...geometry}
				BackgroundTransparency={1}
				Visible={chosen !== undefined}
				ZIndex={ZIndex}
			>
				{element}
			</frame>
		</folder>
	);
});

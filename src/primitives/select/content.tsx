import React, { forwardRef, useMemo } from "@rbxts/react";
import { failNumber, isFinite } from "../../core/checks/errors";
import { functionRule, Rule, stringRule } from "../../core/checks/rules";
import { PARTS } from "../../floating/placement";
import { useTheme } from "../../hooks/use-theme";
import { useProps } from "../../runtime/use-props";
import { ContentProps as MenuContentProps, MenuPanel } from "../menu/content";
import { CONTENT_LOOK, getItemHeight } from "../menu/looks";
import { withDefaultParts } from "../parts/default-parts";
import { scaleText, text } from "../parts/looks";
import { usePanelSize } from "../parts/use-panel-size";
import { useRoot } from "../parts/use-root";
import { PANEL_RULES, PanelKind } from "../popover/panel";
import { OptionList } from "./option-list";
import type { Option } from "./options";
import { SelectContext } from "./root";

/** The props of `Select.Content`: those of `Popover.Content`, and three for the list that an empty one makes. */
export type ContentProps = MenuContentProps & {
	/** Renders the `Select.Item` of a row. @default one with the default look */
	readonly render?: (item: Option) => React.ReactNode;
	/** The height of every row. @default 44, or more for a theme with larger text */
	readonly itemHeight?: number;
	/** Shown while there are no items. @default "No options" */
	readonly emptyText?: string;
};

const CALLER = "Select.Content";
const KIND: PanelKind = { caller: CALLER, name: "SelectContent", look: CONTENT_LOOK, isList: true };
/** Under the default theme. A narrow trigger would leave too little of each label. */
const LEAST_WIDTH = 160;

const heightRule: Rule = (caller, name, value) => {
	if (!isFinite(value) || value < 1) failNumber(caller, name, "must be a finite number of 1 or more", value);
};
const RULES = { ...PANEL_RULES, render: functionRule, itemHeight: heightRule, emptyText: stringRule };

/** The panel of items, at least as wide as the Trigger. If it is empty, it lists the Root's `items`. */
export const Content = forwardRef<Frame, ContentProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const root = useRoot(SelectContext, CALLER);
	const theme = useTheme();
	const { Size, itemHeight = getItemHeight(theme), emptyText = "No options" } = props;

	const triggerSize = usePanelSize(root.isOpen ? root.trigger : undefined);
	const least = scaleText(theme, LEAST_WIDTH);
	const size = useMemo(() => triggerSize.map(({ X }) => UDim2.fromOffset(math.max(X.Offset, least), 0)), [least]);
	const sized = Size === undefined ? { Size: size, AutomaticSize: Enum.AutomaticSize.Y } : undefined;

	const fills = typeIs(Size, "UDim2") && Size.Y !== new UDim();
	const isAboveOrBelow = props.anchor === undefined && PARTS[props.placement ?? "bottom"].away === "y";
	const list = root.options.list.isEmpty() ? (
		<textlabel
			key="Empty"
			{...text(theme, 16, Enum.FontWeight.Regular, theme.colors.mutedText)}
			Text={emptyText}
			TextWrapped={true}
			Size={new UDim2(1, 0, 0, itemHeight)}
			BackgroundTransparency={1}
		/>
	) : (
		<OptionList
			key="Options"
			rowHeight={itemHeight}
			fills={fills}
			trigger={isAboveOrBelow ? root.trigger : undefined}
			render={props.render}
		/>
	);
	const children = props.asChild ? props.children : withDefaultParts(CALLER, props.children, list);
	return <MenuPanel menu={root} kind={KIND} props={{ ...sized, ...props, children }} forwardedRef={ref} />;
});

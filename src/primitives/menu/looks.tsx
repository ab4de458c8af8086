import React from "@rbxts/react";
import { Look, themed } from "../../components/slot/look";
import type { Theme } from "../../runtime/contexts/theme";
import { corner, onAccent, padding, scaleText, stroke, text, TOUCH_TARGET } from "../parts/looks";

/** Between a panel's edge and its items. */
export const INSET = 4;
/** At the right of a label, for a check mark or an arrow. */
const MARK_ROOM = 36;
const LABEL_INSET = 12;

/** Enough for a finger, and for two lines of text. */
export function getItemHeight({ textSize }: Theme): number {
	return math.max(TOUCH_TARGET, 2 * textSize + 12);
}

export const CONTENT_LOOK = themed((theme) => ({
	props: {
		Size: UDim2.fromOffset(scaleText(theme, 220), 0),
		AutomaticSize: Enum.AutomaticSize.Y,
		BackgroundColor3: theme.colors.surface,
		BorderSizePixel: 0,
	},
	children: [
		corner(theme, 10),
		padding(INSET),
		stroke(theme),
		<uilistlayout key="Layout" SortOrder={Enum.SortOrder.LayoutOrder} />,
	],
}));

/** Text of any length in a box of a fixed size. */
export const LABEL = {
	TextXAlignment: Enum.TextXAlignment.Left,
	TextTruncate: Enum.TextTruncate.AtEnd,
	TextWrapped: true,
};

export function labelPadding(hasMark: boolean): React.Element {
	const right = new UDim(0, hasMark ? MARK_ROOM : LABEL_INSET);
	return <uipadding key="Padding" PaddingLeft={new UDim(0, LABEL_INSET)} PaddingRight={right} />;
}

/** A sign to the right of a label. It is text, as a list does not clip the rotated frames that could draw it. */
export function mark(theme: Theme, key: string, props: React.InstanceProps<TextLabel>): React.Element {
	return (
		<textlabel
			key={key}
			{...text(theme, 16, Enum.FontWeight.Bold, theme.colors.accent)}
			AnchorPoint={new Vector2(0.5, 0.5)}
			Position={new UDim2(1, MARK_ROOM / 2, 0.5, 0)}
			Size={UDim2.fromOffset(20, 20)}
			BackgroundTransparency={1}
			{...props}
		/>
	);
}

function createItemLook(theme: Theme, sign?: React.Element): Look {
	return {
		props: {
			...text(theme, 16, Enum.FontWeight.Regular),
			...LABEL,
			Size: new UDim2(1, 0, 0, getItemHeight(theme)),
			BackgroundColor3: theme.colors.control,
			AutoButtonColor: false,
		},
		children: [corner(theme, 6), labelPadding(sign !== undefined), ...(sign ? [sign] : [])],
	};
}

function box(theme: Theme, isChecked: boolean): React.Element {
	return mark(theme, "Mark", {
		Text: isChecked ? "✓" : "",
		TextSize: 14,
		TextColor3: onAccent(theme),
		BackgroundColor3: theme.colors.accent,
		BackgroundTransparency: isChecked ? 0 : 1,
		children: [corner(theme, 4), ...(isChecked ? [] : [stroke(theme)])],
	});
}

export const ITEM_LOOK = themed((theme) => createItemLook(theme));
export const CHOSEN_LOOK = themed((theme) => createItemLook(theme, mark(theme, "Mark", { Text: "✓" })));
export const CHECKED_LOOK = themed((theme) => createItemLook(theme, box(theme, true)));
export const UNCHECKED_LOOK = themed((theme) => createItemLook(theme, box(theme, false)));

export const SEPARATOR_LOOK = themed(({ colors }) => ({
	props: { Size: new UDim2(1, 0, 0, 2 * INSET + 1), BackgroundTransparency: 1 },
	children: [
		<frame
			key="Line"
			Position={UDim2.fromOffset(0, INSET)}
			Size={new UDim2(1, 0, 0, 1)}
			BackgroundColor3={colors.stroke}
			BorderSizePixel={0}
		/>,
	],
}));

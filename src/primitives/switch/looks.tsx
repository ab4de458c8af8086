import React from "@rbxts/react";
import { Look, themed } from "../../components/slot/look";
import { corner, text, TOUCH_TARGET } from "../parts/looks";

const [WIDTH, HEIGHT] = [52, 28];
/** Pixels between the text and the track. */
const GAP = 12;
const BUTTON = { BackgroundTransparency: 1, AutoButtonColor: false };

/** The button is clear and taller than its track, so that a finger can hit it. */
export const BARE_LOOK: Look = { props: { ...BUTTON, Text: "", Size: UDim2.fromOffset(WIDTH, TOUCH_TARGET) } };

/** With a Text it is a whole row, whose track lies in the padding on the right. */
export const ROW_LOOK = themed((theme) => ({
	props: {
		...text(theme, 16, Enum.FontWeight.Medium),
		...BUTTON,
		Size: new UDim2(1, 0, 0, TOUCH_TARGET),
		AutomaticSize: Enum.AutomaticSize.Y,
		TextWrapped: true,
		TextXAlignment: Enum.TextXAlignment.Left,
	},
	children: [<uipadding key="Padding" PaddingRight={new UDim(0, WIDTH + GAP)} />],
}));

export const BARE_TRACK = { Position: UDim2.fromScale(0, 0.5), Size: UDim2.fromScale(1, HEIGHT / TOUCH_TARGET) };
export const ROW_TRACK = { Position: new UDim2(1, GAP, 0.5, 0), Size: UDim2.fromOffset(WIDTH, HEIGHT) };

export const TRACK_LOOK = themed((theme) => ({
	props: { AnchorPoint: new Vector2(0, 0.5), BorderSizePixel: 0 },
	children: [corner(theme, HEIGHT)],
}));

export const THUMB_INSET = 3;

export const THUMB_LOOK = themed((theme) => ({
	props: {
		Size: new UDim2(1, -2 * THUMB_INSET, 1, -2 * THUMB_INSET),
		SizeConstraint: Enum.SizeConstraint.RelativeYY,
		BackgroundColor3: theme.colors.text,
		BorderSizePixel: 0,
	},
	children: [corner(theme, HEIGHT - 2 * THUMB_INSET)],
}));

import React from "@rbxts/react";
import type { Look } from "../../components/slot/look";
import type { Theme } from "../../runtime/contexts/theme";
import { getBindingValue } from "../../runtime/pretty-hooks";
import type { LabelProps } from "../parts/create-label";
import { DESCRIPTION_LOOK, panelLook, scaleText, TITLE_LOOK } from "../parts/looks";

export const ROOT_LOOK = panelLook(UDim2.fromScale(1, 0), 14);

const TEXTS = {
	title: { look: TITLE_LOOK, textSize: 17, lines: 3 },
	description: { look: DESCRIPTION_LOOK, textSize: 15, lines: 5 },
};

/** The look of a toast's text. Unless it is given a Size, it is cut to a few lines, since players may have written it. */
export function getTextLook(theme: Theme, field: keyof typeof TEXTS, props: LabelProps): Look {
	const { look, lines } = TEXTS[field];
	const textSize = scaleText(theme, TEXTS[field].textSize);
	const sized = { ...look(theme).props, TextSize: textSize };
	if (props.Size !== undefined && !(typeIs(props.Size, "UDim2") && props.Size.Y === new UDim()))
		return { props: sized };
	const line = getBindingValue(props.TextSize ?? textSize) * getBindingValue(props.LineHeight ?? 1);
	const limit = React.createElement("uisizeconstraint", {
		key: "Limit",
		MaxSize: new Vector2(math.huge, math.ceil(line * lines)),
	});
	return { props: { ...sized, TextTruncate: Enum.TextTruncate.AtEnd }, children: [limit] };
}

import React from "@rbxts/react";
import { useTheme } from "../../hooks/use-theme";
import { padding, scaleText } from "../parts/looks";
import { Action, Close, Description, Title } from "./parts";
import { Root } from "./root";

/** What a Viewport shows when it has no render function: the text, with the buttons beside it. */
export function DefaultToast(): React.Element {
	const theme = useTheme();
	return (
		<Root>
			<uilistlayout
				key="Layout"
				FillDirection={Enum.FillDirection.Horizontal}
				VerticalAlignment={Enum.VerticalAlignment.Center}
				SortOrder={Enum.SortOrder.LayoutOrder}
				Padding={new UDim(0, 8)}
			/>
			<frame key="Text" AutomaticSize={Enum.AutomaticSize.Y} Size={new UDim2()} BackgroundTransparency={1}>
				<uiflexitem key="Fill" FlexMode={Enum.UIFlexMode.Fill} />
				<uilistlayout key="Layout" SortOrder={Enum.SortOrder.LayoutOrder} Padding={new UDim(0, 3)} />
				<Title key="Title" />
				<Description key="Description" />
			</frame>
			<Action
				key="Action"
				Size={UDim2.fromOffset(0, 32)}
				TextSize={scaleText(theme, 15)}
				TextTruncate={Enum.TextTruncate.AtEnd}
			>
				<uisizeconstraint key="Limit" MaxSize={new Vector2(160, math.huge)} />
				<uiflexitem key="Shrink" FlexMode={Enum.UIFlexMode.Shrink} />
			</Action>
			<Close
				key="Close"
				Text="×"
				TextSize={scaleText(theme, 22)}
				TextColor3={theme.colors.mutedText}
				BackgroundColor3={theme.colors.surface}
				Size={UDim2.fromOffset(32, 32)}
			>
				{padding(0)}
			</Close>
		</Root>
	);
}

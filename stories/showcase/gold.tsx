import { useSpringValue } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { COLORS, Text } from "../theme";
import { Picture } from "./art";

const COIN = { shape: "coin", color: COLORS.gold } as const;

/** A coin and an amount, which counts up or down to each new value. */
export function Gold(props: { amount: number; at: UDim2; anchor?: Vector2 }): React.Element {
	const amount = useSpringValue({ target: props.amount });
	return (
		<frame AnchorPoint={props.anchor} Position={props.at} AutomaticSize="XY" BackgroundTransparency={1}>
			<uilistlayout
				FillDirection="Horizontal"
				VerticalAlignment="Center"
				SortOrder="LayoutOrder"
				Padding={new UDim(0, 4)}
			/>
			<Picture of={COIN} Size={UDim2.fromOffset(12, 12)} />
			<Text
				key="Gold"
				bold
				LayoutOrder={1}
				TextColor3={COLORS.gold}
				TextSize={15}
				Text={amount.map((now) => `${math.round(now)}`)}
			/>
		</frame>
	);
}

import { Progress } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { Button, COLORS, Panel, Text } from "../theme";
import { Gold } from "./gold";

interface HudProps {
	health: number;
	gold: number;
	onOpen: (screen: "shop" | "settings") => void;
}

const CORNER = { AnchorPoint: Vector2.xAxis, Size: UDim2.fromOffset(96, 44) };

export function Hud({ health, gold, onOpen }: HudProps): React.Element {
	return (
		<>
			<Panel key="Status" Position={UDim2.fromOffset(12, 12)} Size={UDim2.fromOffset(180, 60)} padding={12}>
				<Text key="Health" bold TextSize={15} Text={`${health} health`} />
				<Gold amount={gold} at={UDim2.fromScale(1, 0)} anchor={Vector2.xAxis} />
				<Progress.Root value={health} Position={UDim2.fromOffset(0, 24)}>
					<Progress.Trail BackgroundColor3={COLORS.text} />
					<Progress.Indicator BackgroundColor3={COLORS.rose} />
				</Progress.Root>
			</Panel>
			<Button
				{...CORNER}
				Position={new UDim2(1, -12, 0, 12)}
				Text="Shop"
				Event={{ Activated: () => onOpen("shop") }}
			/>
			<Button
				{...CORNER}
				Position={new UDim2(1, -12, 0, 64)}
				color={COLORS.raised}
				Text="Settings"
				Event={{ Activated: () => onOpen("settings") }}
			/>
		</>
	);
}

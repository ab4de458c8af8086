import { Tabs } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { CreateReactStory, Slider } from "@rbxts/ui-labs";
import { ITEMS, Panel, REACT, Stage, Text } from "./theme";

export = CreateReactStory(
	{
		...REACT,
		summary: "Panels travel the way that you do. L1 and R1 switch tabs, and a narrow list scrolls.",
		controls: { Width: Slider(500, 240, 560, 20) },
	},
	({ controls }) => (
		<Stage>
			<Panel
				AnchorPoint={new Vector2(0.5, 0)}
				Position={new UDim2(0.5, 0, 0, 30)}
				Size={UDim2.fromOffset(controls.Width, 0)}
				AutomaticSize="Y"
			>
				<Tabs.Root>
					<Tabs.List>
						{ITEMS.map(({ rarity }, index) => (
							<Tabs.Trigger
								key={rarity}
								value={rarity}
								LayoutOrder={index}
								disabled={rarity === "Mythic"}
							/>
						))}
						<Tabs.Indicator />
					</Tabs.List>
					{ITEMS.map(({ rarity, name, effect, color }, index) => (
						<Tabs.Content key={rarity} value={rarity}>
							<Text bold Text={name} TextSize={22} TextColor3={color} />
							<Text muted LayoutOrder={1} Text={effect} />
							{index % 2 === 0 && <Text muted LayoutOrder={2} Text="Found in the sunken vault." />}
						</Tabs.Content>
					))}
				</Tabs.Root>
			</Panel>
		</Stage>
	),
);

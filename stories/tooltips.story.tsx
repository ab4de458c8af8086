import { Tooltip } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { Choose, CreateReactStory, Slider } from "@rbxts/ui-labs";
import { Button, CENTERED, COLORS, Gem, ITEMS, Panel, REACT, Stage, Text } from "./theme";

const ItemTooltip = Tooltip.forPayload<(typeof ITEMS)[number]>();

export = CreateReactStory(
	{
		...REACT,
		summary:
			"Rest the mouse on a slot, select it or hold a finger on it. The one tooltip then glides from slot to slot.",
		controls: { Delay: Slider(0.5, 0, 1.5, 0.1), Placement: Choose(["top", "bottom", "left", "right"] as const) },
	},
	({ controls }) => (
		<Stage>
			<Panel key="Hotbar" {...CENTERED} padding={10} Size={UDim2.fromOffset(372, 84)}>
				<ItemTooltip.Root delay={controls.Delay}>
					{ITEMS.map((item, index) => (
						<ItemTooltip.Trigger key={item.name} payload={item} asChild>
							<Button
								key={`Slot ${index + 1}`}
								Text=""
								color={COLORS.raised}
								Position={UDim2.fromOffset(index * 72, 0)}
								Size={UDim2.fromOffset(64, 64)}
							>
								<Gem {...CENTERED} Size={UDim2.fromOffset(26, 26)} BackgroundColor3={item.color} />
								<Text
									bold
									muted
									Position={UDim2.fromOffset(7, 5)}
									Text={`${index + 1}`}
									TextSize={13}
								/>
							</Button>
						</ItemTooltip.Trigger>
					))}
					<ItemTooltip.Content
						placement={controls.Placement}
						sideOffset={18}
						BackgroundColor3={COLORS.raised}
						render={(item) => `${item.name}\n${item.effect}`}
					/>
				</ItemTooltip.Root>
			</Panel>
		</Stage>
	),
);

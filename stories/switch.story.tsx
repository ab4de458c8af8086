import { createToggleResponseRecipe, Switch } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { CreateReactStory, Slider } from "@rbxts/ui-labs";
import { CENTERED, COLORS, Panel, REACT, Stage } from "./theme";

export = CreateReactStory(
	{
		...REACT,
		summary: "Each switch is one line, and its whole row takes the press.",
		controls: { Duration: Slider(0.12, 0, 0.6, 0.02) },
	},
	({ controls }) => {
		const transition = createToggleResponseRecipe(controls.Duration);
		return (
			<Stage>
				<Panel {...CENTERED} Size={UDim2.fromOffset(340, 0)} AutomaticSize="Y" padding={20}>
					<uilistlayout SortOrder="Name" />
					<Switch.Root key="Music" Text="Music" transition={transition} defaultChecked />
					<Switch.Root key="Shadows" Text="Shadows" transition={transition} />
					<Switch.Root key="Subtitles" Text="Subtitles" BackgroundColor3={COLORS.mint} defaultChecked />
					<Switch.Root key="Voice" Text="Voice chat" defaultChecked disabled />
				</Panel>
			</Stage>
		);
	},
);

import { Slider } from "@rbxts/flowstate";
import React, { useState } from "@rbxts/react";
import { CreateReactStory, Slider as Control } from "@rbxts/ui-labs";
import { CENTERED, Panel, REACT, Stage, Text } from "./theme";

function Volume(props: { label: string; y: number } & Slider.RootProps): React.Element {
	const { label, y } = props;
	const [percent, setPercent] = useState(props.defaultValue);
	return (
		<frame Position={UDim2.fromOffset(0, y)} Size={new UDim2(1, -64, 0, 62)} BackgroundTransparency={1}>
			<Text Text={label} TextSize={18} />
			<Text key="Value" muted Size={new UDim2(1, 0, 0, 18)} TextXAlignment="Right" Text={`${percent}%`} />
			<Slider.Root key="Slider" {...props} Position={UDim2.fromOffset(0, 18)} onValueChange={setPercent} />
		</frame>
	);
}

export = CreateReactStory(
	{
		...REACT,
		summary: "Drag or tap a slider, or select it and hold the D-pad.",
		controls: { Step: Control(10, 1, 25, 1) },
	},
	({ controls }) => (
		<Stage>
			<Panel {...CENTERED} Size={UDim2.fromOffset(310, 244)} padding={20}>
				<Volume key="Effects" label="Effects" y={0} defaultValue={70} step={controls.Step} />
				<Volume key="Music" label="Music" y={72} defaultValue={40} step={controls.Step} />
				<Volume key="Voices" label="Voices" y={144} defaultValue={25} disabled />
				<Slider.Root
					key="Master"
					orientation="vertical"
					SelectionOrder={1}
					defaultValue={80}
					Position={new UDim2(1, -44, 0, 0)}
					Size={new UDim2(0, 44, 1, 0)}
				/>
			</Panel>
		</Stage>
	),
);

import { Progress } from "@rbxts/flowstate";
import React, { useBinding } from "@rbxts/react";
import { CreateReactStory, Slider } from "@rbxts/ui-labs";
import { Button, CENTERED, COLORS, Panel, REACT, Row, Stage, Text } from "./theme";

function Health({ damage }: { damage: number }): React.Element {
	const [health, setHealth] = useBinding(100);
	const hit = () => setHealth(math.max(health.getValue() - damage, 0));
	return (
		<Panel {...CENTERED} Size={UDim2.fromOffset(340, 0)} AutomaticSize="Y" padding={26}>
			<uilistlayout SortOrder="LayoutOrder" Padding={new UDim(0, 16)} />
			<Text bold Text={health.map((left) => `Moss golem: ${left} of 100`)} TextSize={20} />
			<Progress.Root value={health} LayoutOrder={1} />
			<Row LayoutOrder={2}>
				<Button key="Hit" Text="Hit" Event={{ Activated: hit }} />
				<Button
					key="Heal"
					color={COLORS.raised}
					LayoutOrder={1}
					Text="Heal"
					Event={{ Activated: () => setHealth(100) }}
				/>
			</Row>
		</Panel>
	);
}

export = CreateReactStory(
	{
		...REACT,
		summary: "The bar follows a binding with no render, and a trail shows each loss.",
		controls: { Damage: Slider(25, 5, 60, 5) },
	},
	({ controls }) => (
		<Stage>
			<Health damage={controls.Damage} />
		</Stage>
	),
);

import { Sheet } from "@rbxts/flowstate";
import React, { useState } from "@rbxts/react";
import { Choose, CreateReactStory } from "@rbxts/ui-labs";
import { CENTERED, Gem, ITEMS, REACT, Stage } from "./theme";

function Bag({ side }: Pick<Sheet.ContentProps, "side">): React.Element {
	const [worn, setWorn] = useState(ITEMS[0]);
	const isUpright = side === "left" || side === "right";
	return (
		<Sheet.Root>
			<Gem Position={new UDim2(0.5, 0, 0.5, -80)} Size={UDim2.fromOffset(60, 60)} BackgroundColor3={worn.color} />
			<Sheet.Trigger {...CENTERED} Text="Open your bag" />
			<Sheet.Overlay />
			<Sheet.Content side={side} snapPoints={isUpright ? undefined : [0.45, 0.9]}>
				<Sheet.Handle />
				<Sheet.Title Text="Your bag" />
				{ITEMS.map((item) => (
					<Sheet.Close
						key={item.name}
						Text={item.name}
						Size={new UDim2(1, 0, 0, 44)}
						Event={{ Activated: () => setWorn(item) }}
					>
						<Gem Position={new UDim2(0, 10, 0.5, 0)} BackgroundColor3={item.color} />
					</Sheet.Close>
				))}
			</Sheet.Content>
		</Sheet.Root>
	);
}

export = CreateReactStory(
	{
		...REACT,
		summary: "Drag or flick the sheet, by its buttons too. Its list scrolls first, and a tap stays a tap.",
		controls: { Side: Choose(["bottom", "top", "left", "right"]) },
	},
	({ controls }) => (
		<Stage>
			<Bag side={controls.Side as Sheet.ContentProps["side"]} />
		</Stage>
	),
);

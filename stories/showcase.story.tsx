import React from "@rbxts/react";
import { CreateReactStory } from "@rbxts/ui-labs";
import { App } from "./showcase/app";
import { REACT, Stage } from "./theme";

export = CreateReactStory(
	{
		...REACT,
		summary: "A small game's whole UI. Fight the slime, talk to the merchant, shop, and sort your hotbar.",
	},
	() => (
		<Stage size={UDim2.fromScale(1, 1)}>
			<App />
		</Stage>
	),
);

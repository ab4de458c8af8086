import { Tooltip } from "@rbxts/flowstate";
import React from "@rbxts/react";

interface Item {
	name: string;
}

const Typed = Tooltip.forPayload<Item>();

export const right = [
	<Typed.Trigger payload={{ name: "Axe" }} />,
	<Typed.Trigger />,
	<Typed.Content render={(item) => item.name} />,
	<Tooltip.Trigger payload={4} />,
	<Tooltip.Content asChild render={(item: Item) => <textlabel Text={item.name} />} />,
];

export const wrong = [
	// @ts-expect-error The payload is an Item.
	<Typed.Trigger payload="Axe" />,
	// @ts-expect-error So is what `render` receives.
	<Typed.Content render={(item: string) => item} />,
	// @ts-expect-error With the plain parts, the parameter needs a type.
	<Tooltip.Content render={(item) => item.name} />,
	// @ts-expect-error A number is neither text nor an element.
	<Typed.Content render={() => 4} />,
];

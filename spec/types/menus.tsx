import { Menu, Select } from "@rbxts/flowstate";
import React, { createRef } from "@rbxts/react";

type Size = "small" | "large";
declare const sizes: readonly Select.Option<Size>[];
declare const size: Size | undefined;
declare const setSize: React.Dispatch<React.SetStateAction<Size | undefined>>;
const counts = [{ value: 1, label: "One" }];

export const right = [
	<Select.Root items={sizes} value={size} onValueChange={setSize} />,
	<Select.Root items={sizes} value={false} onValueChange={(value) => value satisfies Size} />,
	<Select.Root items={counts} defaultValue={2} onValueChange={(value) => value + 1} />,
	<Select.Trigger placeholder="Size" disabled ref={createRef<TextButton>()} />,
	<Select.Content itemHeight={60} render={({ value }) => <Select.Item value={value} />} />,
	<Menu.ContextTrigger onOpen={() => {}} ref={createRef<Frame>()} />,
	<Menu.CheckboxItem checked onCheckedChange={(checked) => checked satisfies boolean} />,
];

export const wrong = [
	// @ts-expect-error The value is not of the items' type.
	<Select.Root items={sizes} value="huge" />,
	// @ts-expect-error The values are numbers.
	<Select.Root items={counts} onValueChange={(value: string) => value} />,
	// @ts-expect-error A value is a string or a number.
	<Select.Root items={[{ value: true, label: "Yes" }]} />,
	// @ts-expect-error It needs its items.
	<Select.Root />,
	// @ts-expect-error It needs a value.
	<Select.Item />,
	// @ts-expect-error Its place is not a prop.
	<Menu.Content Position={new UDim2()} />,
	// @ts-expect-error Only a CheckboxItem is checked.
	<Menu.Item checked />,
];

import { Menu, Select } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { at } from "./kit";
import { Seen, useKnob, useWorld } from "./world";

type Placed = { place?: ReturnType<typeof at> };

const MANY = table.create(200, 0).map((_, value) => ({ value, label: `${value}`, disabled: value % 3 === 1 }));

/** A menu whose Trigger is in a ContextTrigger, and whose items change while it is open. */
export function Actions({ place }: Placed) {
	const { mayThrow } = useWorld();
	const [hasTrigger, isEnabled, rows] = [useKnob("hasTrigger"), useKnob("isEnabled"), useKnob("rows")];
	return (
		<Menu.Root modal={useKnob("isPopoverModal")} onOpenChange={mayThrow}>
			{hasTrigger && (
				<Menu.ContextTrigger {...place} onOpen={mayThrow}>
					<Menu.Trigger key="Actions" {...at(0, 0)} disabled={!isEnabled} />
				</Menu.ContextTrigger>
			)}
			<Menu.Content>
				<Seen as="menus" />
				{rows.split(" ").map((name) => (
					<Menu.Item key={name} disabled={name === "A"} onSelect={mayThrow} />
				))}
				<Menu.Separator />
				<Menu.CheckboxItem keepOpen onCheckedChange={mayThrow} />
			</Menu.Content>
		</Menu.Root>
	);
}

/** A long Select that may lose its items, or be disabled, while it is open. */
export function Picker({ place }: Placed) {
	const { mayThrow } = useWorld();
	const items = useKnob("hasClose") ? MANY : [];
	return (
		<Select.Root items={items} defaultValue={99} disabled={!useKnob("isEnabled")} onValueChange={mayThrow}>
			<Select.Trigger key="Picker" {...place} />
			<Select.Content />
		</Select.Root>
	);
}

import { forwardRef, useLayoutEffect } from "@rbxts/react";
import { stringRule } from "../../core/checks/rules";
import { useUpdate } from "../../runtime/pretty-hooks";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { CHECKED_RULES, CheckedProps } from "../parts/checked-props";
import { useRoot } from "../parts/use-root";
import { ItemsContext } from "./content";
import { CHECKED_LOOK, UNCHECKED_LOOK } from "./looks";
import { ITEM_RULES, ItemProps, useItem } from "./use-item";

/** The props of `Menu.CheckboxItem`. */
export type CheckboxItemProps = ItemProps &
	CheckedProps & {
		/** What the Root remembers its state by while the menu is closed. @default its Text */
		readonly id?: string;
	};

const CALLER = "Menu.CheckboxItem";
const RULES = { ...ITEM_RULES, ...CHECKED_RULES, id: stringRule };

/** State that outlives the item, in its Root. Items of one name are told apart by their order. */
function useRememberedCheck(name: string): LuaTuple<[isChecked: boolean | undefined, set: (is: boolean) => void]> {
	const { checks, claimed } = useRoot(ItemsContext, CALLER, "Content");
	const refresh = useUpdate();
	const own = useConstant(() => ({ key: `1 ${name}` }));
	useLayoutEffect(() => {
		let rank = 1;
		while (claimed.has(`${rank} ${name}`)) rank += 1;
		const key = `${rank} ${name}`;
		if (checks.get(key) !== checks.get(own.key)) refresh();
		claimed.add((own.key = key));
		return () => {
			claimed.delete(key);
		};
	}, [name]);
	return $tuple(checks.get(own.key), (isChecked: boolean) => {
		checks.set(own.key, isChecked);
		refresh();
	});
}

/** An item that is on or off. Choosing it asks for the other state, and closes the menu. */
export const CheckboxItem = forwardRef<TextButton, CheckboxItemProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const { checked, defaultChecked = false, onCheckedChange, Text } = props;
	const firstText = useConstant(() => (typeIs(Text, "string") ? Text : ""));
	const [remembered, remember] = useRememberedCheck(props.id ?? firstText);
	const isChecked = checked ?? remembered ?? defaultChecked;
	const onChosen = (): void => {
		if (checked === undefined) remember(!isChecked);
		if (onCheckedChange) task.spawn(onCheckedChange, !isChecked);
	};
	return useItem({ caller: CALLER, look: isChecked ? CHECKED_LOOK : UNCHECKED_LOOK, onChosen }, props, ref);
});

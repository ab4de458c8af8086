import { forwardRef } from "@rbxts/react";
import { useProps } from "../../runtime/use-props";
import { ITEM_LOOK } from "./looks";
import { ITEM_RULES, ItemProps, useItem } from "./use-item";

const CALLER = "Menu.Item";

/** A button that calls `onSelect`, and closes the menu. */
export const Item = forwardRef<TextButton, ItemProps>((props, ref) =>
	useItem({ caller: CALLER, look: ITEM_LOOK }, useProps(CALLER, props, ITEM_RULES), ref),
);

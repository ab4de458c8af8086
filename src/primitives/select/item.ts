import { forwardRef, useContext, useLayoutEffect } from "@rbxts/react";
import { scrollIntoView } from "../../input/scrolling";
import { InstanceWatch } from "../../runtime/instance-watch";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { CHOSEN_LOOK, ITEM_LOOK } from "../menu/looks";
import { ITEM_RULES, ItemProps as MenuItemProps, useItem } from "../menu/use-item";
import { useRoot } from "../parts/use-root";
import { getLabelProps } from "./label-props";
import { findOption, Value, valueRule } from "./options";
import { SelectContext } from "./root";
import { RowContext } from "./row-context";

/** The props of `Select.Item`. */
export type ItemProps = MenuItemProps & {
	/** That of one of the Root's `items`, whose label it shows. */
	readonly value: Value;
};

const CALLER = "Select.Item";

/** Deferred, so that the panel has been fitted to the screen. */
function reveal(button: GuiObject): () => void {
	let isCurrent = true;
	task.defer(() => isCurrent && scrollIntoView(button));
	return () => (isCurrent = false);
}

/** A button that chooses a value, and closes the list. The chosen one is where a gamepad's selection starts. */
export const Item = forwardRef<TextButton, ItemProps>((given, ref) => {
	const props = useProps(CALLER, given, ITEM_RULES);
	const { value } = props;
	valueRule(CALLER, "value", value);
	const root = useRoot(SelectContext, CALLER);
	const option = findOption(root.options, value);
	const isChosen = value === root.value;

	// A list that a Content makes scrolls by itself.
	const isInRow = useContext(RowContext);
	const watch = useConstant(() => new InstanceWatch(reveal));
	useLayoutEffect(() => (isChosen && root.isOpen && !isInRow ? watch.mount() : undefined), [root.isOpen]);

	const part = {
		caller: CALLER,
		look: isChosen ? CHOSEN_LOOK : ITEM_LOOK,
		behaviour: { ...getLabelProps(CALLER, props, option?.label ?? `${value}`), SelectionOrder: isChosen ? -1 : 0 },
		ref: watch.ref,
		onChosen: () => root.setValue(value),
	};
	return useItem(part, { ...props, disabled: props.disabled || option?.disabled || value !== value }, ref);
});

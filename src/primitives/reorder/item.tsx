import React, { forwardRef, useContext, useLayoutEffect } from "@rbxts/react";
import { LayoutMotionProps, useGlidingFrame } from "../../components/layout-motion";
import { fail } from "../../core/checks/errors";
import { booleanRule, functionRule } from "../../core/checks/rules";
import type { SpringTiming } from "../../core/definitions/spring-timing";
import { watchPresses } from "../../input/pointer-events";
import { PresenceContext } from "../../runtime/contexts/presence";
import { getBindingValue } from "../../runtime/pretty-hooks";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { useRoot } from "../parts/use-root";
import { GroupContext } from "./group";
import type { GroupState } from "./group-state";
import { holdables } from "./holdable";
import { ItemState } from "./item-state";
import { passSelection } from "./pass-selection";
import { syncPickUpKeys } from "./pick-up-key";
import { pressItem } from "./press-item";

/**
 * The props of `Reorder.Item`. Its `LayoutOrder` follows the group's `values`, unless it is given one. It also takes
 * a `SpringTiming` in place of `speed` and `damper`.
 */
export interface ItemProps<T extends defined> extends LayoutMotionProps {
	/** Which of the group's `values` it stands for. */
	readonly value: T;
	/** It cannot be picked up. Its buttons still work, and other items may still move it. @default false */
	readonly disabled?: boolean;
	/** Called when it is picked up, and when it is let go. */
	readonly onHeldChange?: (isHeld: boolean) => void;
	/** Whether a gamepad can select the item's own frame. @default true if nothing in it is selectable */
	readonly Selectable?: boolean;
}

const CALLER = "Reorder.Item";
const RULES = { disabled: booleanRule, onHeldChange: functionRule, Selectable: booleanRule };

/** Enters an item in its group, and returns a function that takes it out. */
function mount(group: GroupState, item: ItemState): (() => void) | undefined {
	const frame = (item.frame = item.glider.getSlot());
	if (frame === undefined) return undefined;
	group.items.add(item);
	holdables.set(frame, { group, item });
	const unwatch = watchPresses(frame, (press, pressed) => pressItem(group, item, press, pressed));
	return () => {
		unwatch();
		item.cancelPress?.();
		if (group.hold?.item === item) group.hold.finish("lost");
		group.items.delete(item);
		holdables.delete(frame);
		item.unmount();
		syncPickUpKeys();
	};
}

/** A `LayoutMotion` in a `Reorder.Group`, which a player can pick up by mouse, touch or gamepad. */
export const Item = forwardRef<Frame, ItemProps<defined>>((given, ref) => {
	const { group, join } = useRoot(GroupContext, CALLER, "Group");
	if (given.value === undefined) fail(CALLER, "value must be one of the group's values, but is nil");
	const props = useProps(CALLER, given, RULES);
	const presence = useContext(PresenceContext);
	const item = useConstant(() => new ItemState());
	// A DynamicList's order also has room for the children that are leaving.
	const isInList = presence.join !== join;
	const takesOrder = !isInList && props.LayoutOrder === undefined;
	const element = useGlidingFrame(CALLER, item.glider, takesOrder ? { ...props, LayoutOrder: 0 } : props, ref);

	const isLeaving = isInList && presence.remove;
	// First, so that the item still has its frame in the clean-up.
	useLayoutEffect(() => (isLeaving ? undefined : () => passSelection(group, item)), [isLeaving]);
	useLayoutEffect(() => mount(group, item), [group]);
	useLayoutEffect(() => {
		item.settings = {
			value: props.value,
			canHold: !props.disabled && !isLeaving,
			isLeaving,
			takesOrder,
			selectable: props.Selectable,
			getZIndex: () => getBindingValue(props.ZIndex ?? 1),
			onHeldChange: props.onHeldChange,
		};
		if (group.hold?.item === item && !item.settings.canHold) group.hold.interrupt();
		group.writeOrder(item);
		item.refresh();
	});
	useLayoutEffect(syncPickUpKeys, [props.disabled ?? false]);
	return element;
}) as <T extends defined>(props: ItemProps<T> & SpringTiming & React.RefAttributes<Frame>) => React.Element;

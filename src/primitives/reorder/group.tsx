import React, { createContext, forwardRef, useContext, useLayoutEffect, useMemo } from "@rbxts/react";
import { PartProps, usePart } from "../../components/slot/use-part";
import { checkType, describe, fail } from "../../core/checks/errors";
import { booleanRule, functionRule, listOf, Rule } from "../../core/checks/rules";
import { Handshake, PresenceContext } from "../../runtime/contexts/presence";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { GROUP, GroupState } from "./group-state";
import { syncPickUpKeys } from "./pick-up-key";

/** The props of `Reorder.Group`. */
export interface GroupProps<T extends defined> extends Omit<PartProps<Frame>, "unstyled"> {
	/** The values of the items, in their order. No two may be equal. */
	readonly values: readonly T[];
	/** Asks for another order, each time that the held item comes over another place. Pass it back as `values`. */
	readonly onReorder: (values: T[]) => void;
	/** Called once, with the order that the player chose, when an item is dropped in a new place. */
	readonly onDrop?: (values: T[]) => void;
	/** No item can be picked up. The buttons in them still work. @default false */
	readonly disabled?: boolean;
	/** Picks up the item that the selection is in, and drops it. @default Enum.KeyCode.ButtonX */
	readonly pickUpKey?: Enum.KeyCode;
}

interface GroupContextValue {
	readonly group: GroupState;
	/** An item with another `join` than the group's is in a DynamicList that is inside the group. */
	readonly join: Handshake["join"];
}

export const GroupContext = createContext<GroupContextValue | undefined>(undefined);

const keyRule: Rule = (caller, name, value) => {
	if (typeIs(value, "EnumItem") && tostring(value.EnumType) === "KeyCode") return;
	fail(caller, `${name} must be an Enum.KeyCode, but is ${describe(value)}`);
};

const RULES = { values: listOf(() => {}), onDrop: functionRule, disabled: booleanRule, pickUpKey: keyRule };
const LOOK = { props: { BackgroundTransparency: 1, AutomaticSize: Enum.AutomaticSize.XY } };

/**
 * A clear frame whose `Reorder.Item`s a player can put in another order. Give it a list or grid layout as a child.
 *
 * @example
 * <Reorder.Group values={tools} onReorder={setTools}>
 * 	<uilistlayout SortOrder="LayoutOrder" />
 * 	{tools.map((tool) => <Reorder.Item key={tool} value={tool}><Tool name={tool} /></Reorder.Item>)}
 * </Reorder.Group>
 */
export const Group = forwardRef<Frame, GroupProps<defined>>((given, ref) => {
	checkType(GROUP, "values", given.values, "table");
	checkType(GROUP, "onReorder", given.onReorder, "function");
	const props = useProps(GROUP, given, RULES);
	const group = useConstant(() => new GroupState(props));
	const { join } = useContext(PresenceContext);
	const context = useMemo(() => ({ group, join }), [join]);
	useLayoutEffect(() => {
		group.commit(props);
		syncPickUpKeys();
	});

	const element = usePart<Frame>({ caller: GROUP, className: "frame", look: LOOK }, props, ref);
	return <GroupContext.Provider value={context}>{element}</GroupContext.Provider>;
}) as <T extends defined>(props: GroupProps<T> & React.RefAttributes<Frame>) => React.Element;

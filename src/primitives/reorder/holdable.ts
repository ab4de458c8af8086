import { getLineage } from "../../floating/instances/elements";
import type { GroupState } from "./group-state";
import type { ItemState } from "./item-state";

export interface Holdable {
	readonly group: GroupState;
	readonly item: ItemState;
}

/** Every mounted item, by its frame. */
export const holdables = new Map<GuiBase2d, Holdable>();

/** The innermost item around an object that could be picked up. Groups may be nested. */
export function findHoldable(object: GuiObject): Holdable | undefined {
	return getLineage(object)
		.mapFiltered((each) => holdables.get(each))
		.find(({ group, item }) => group.canHold(item));
}

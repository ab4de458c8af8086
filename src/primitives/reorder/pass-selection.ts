import { GuiService } from "@rbxts/services";
import { isWithin, selectWithin } from "../../input/focus/selection";
import type { GroupState } from "./group-state";
import type { ItemState } from "./item-state";

/**
 * Called in the commit that removes an item, before the group has its new values. A selection in the item goes to the next
 * one that stays, or else to the one before, so that using up a slot does not take a gamepad out of the UI.
 */
export function passSelection(group: GroupState, item: ItemState): void {
	const { frame } = item;
	if (!isWithin(GuiService.SelectedObject, frame)) return;
	const order = group.getOrder();
	const place = order.indexOf(item);
	const heirs = order.filter((_, index) => index > place);
	for (const index of $range(place - 1, 0, -1)) heirs.push(order[index]);

	// Deferred, as the same commit may remove others.
	task.defer(() => {
		const selected = GuiService.SelectedObject;
		if (selected !== undefined && !isWithin(selected, frame)) return;
		heirs.some(
			(heir) => heir.frame !== undefined && !heir.settings.isLeaving && selectWithin(heir.frame, undefined),
		);
	});
}

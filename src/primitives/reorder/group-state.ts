import { GuiService } from "@rbxts/services";
import { describe } from "../../core/checks/errors";
import { warnOnce } from "../../core/checks/warn-once";
import { isWithin } from "../../input/focus/selection";
import { scrollIntoView } from "../../input/scrolling";
import type { ItemState } from "./item-state";

export const GROUP = "Reorder.Group";

/** What a group was last rendered with. */
export interface GroupSettings {
	readonly values: readonly defined[];
	readonly onReorder: (values: defined[]) => void;
	readonly onDrop?: (values: defined[]) => void;
	readonly disabled?: boolean;
	readonly pickUpKey?: Enum.KeyCode;
}

/** What a group needs of its hold. */
interface ActiveHold {
	readonly item: ItemState;
	readonly isByKey: boolean;
	sync(): void;
	interrupt(): void;
	finish(ending: "drop" | "put-back" | "lost"): void;
}

/** A group's values and items, outside React. */
export class GroupState {
	public readonly items = new Set<ItemState>();
	public hold?: ActiveHold;
	/** The item that keys last picked up, and its index, for as long as the selection is in it. */
	public lastByKey?: { readonly item: ItemState; index?: number };
	private indices = new Map<defined, number>();

	public constructor(public settings: GroupSettings) {}

	/** Called after each commit of the group, and so after the effects of its items. */
	public commit(settings: GroupSettings): void {
		this.settings = settings;
		const indices = new Map<defined, number>();
		settings.values.forEach((value, index) => {
			if (value === value && !indices.has(value)) indices.set(value, index);
			else warnOnce(GROUP, "values must be distinct and not NaN", `, but one is ${describe(value)}`);
		});
		this.indices = indices;
		for (const item of this.items) this.writeOrder(item);
		this.hold?.sync();
		this.revealLastByKey();
	}

	/** Absent for an item that is leaving, or whose value is not among the values. */
	public indexOf({ settings }: ItemState): number | undefined {
		return settings.isLeaving ? undefined : this.indices.get(settings.value);
	}

	public canHold(item: ItemState): boolean {
		return item.settings.canHold && !this.settings.disabled && this.indexOf(item) !== undefined;
	}

	public writeOrder(item: ItemState): void {
		const { frame, settings } = item;
		const index = this.indexOf(item);
		if (frame && settings.takesOrder && index !== undefined) frame.LayoutOrder = index + 1;
	}

	/** The items that have a value, in the order of the values. */
	public getOrder(): ItemState[] {
		const byIndex = new Map<number, ItemState>();
		for (const item of this.items) {
			const index = this.indexOf(item);
			if (index !== undefined && !(byIndex.has(index) && item !== this.hold?.item)) byIndex.set(index, item);
		}
		return this.settings.values.mapFiltered((_, index) => byIndex.get(index));
	}

	/** Keeps what keys have moved in view. That outlasts the hold, since the owner's answer to ButtonB comes later. */
	private revealLastByKey(): void {
		const { lastByKey: last } = this;
		const frame = last?.item.frame;
		// Scrolling under a pointer that holds an item would change the order again, without end.
		const isPointerHold = this.hold?.isByKey === false;
		if (last === undefined || frame === undefined || isPointerHold || !isWithin(GuiService.SelectedObject, frame)) {
			this.lastByKey = undefined;
			return;
		}
		const index = this.indexOf(last.item);
		if (index !== last.index) task.defer(scrollIntoView, frame);
		last.index = index;
	}
}

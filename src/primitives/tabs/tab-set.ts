import { GuiService } from "@rbxts/services";
import { getLineage, isShown } from "../../floating/instances/elements";
import { isWithin } from "../../input/focus/selection";

/** The way from one tab to another: a unit vector along X, or along Y if they are not in one row. */
export function getTravel(from: GuiObject, to: GuiObject): Vector2 {
	const { X, Y } = to.AbsolutePosition.sub(from.AbsolutePosition);
	const isInRow = Y < from.AbsoluteSize.Y / 2 && -Y < to.AbsoluteSize.Y / 2;
	return isInRow ? new Vector2(X < 0 ? -1 : 1, 0) : new Vector2(0, Y < 0 ? -1 : 1);
}

/** Whether a player could press a tab, were it in view. */
function isUsable(trigger: GuiObject): boolean {
	return isShown(trigger) && getLineage(trigger).every((each) => !each.IsA("GuiObject") || each.Interactable);
}

/** A tab has no place of its own while it is hidden, or in a panel that is scaled to nothing. */
function hasPlace(trigger: GuiObject): boolean {
	return isShown(trigger) && trigger.AbsoluteSize.Y >= 1;
}

function isPlacedBefore(a: GuiObject, b: GuiObject): boolean {
	const { X, Y } = getTravel(a, b);
	return X + Y > 0;
}

/** As a list layout sorts: by LayoutOrder, and then by the order among siblings. */
function isSortedBefore(a: GuiObject, b: GuiObject): boolean {
	if (a.LayoutOrder !== b.LayoutOrder) return a.LayoutOrder < b.LayoutOrder;
	const siblings = a.Parent?.GetChildren() ?? [];
	return siblings.indexOf(a) < siblings.indexOf(b);
}

/** The triggers and the panes that are mounted in one Root, each with its value. */
export class TabSet {
	public readonly triggers = new Map<GuiObject, { readonly value: string; readonly isDisabled: boolean }>();
	public readonly panes = new Map<GuiObject, string>();
	/** The height of the pane that has just left, for the next to grow from. */
	public lastHeight?: UDim;
	/** Whether the selection came out of a pane, and waits on the chosen tab for the next one. */
	public isSelectionWaiting = false;

	public findTrigger(value: string | undefined): GuiObject | undefined {
		for (const [trigger, tab] of this.triggers) if (tab.value === value) return trigger;
	}

	/** The triggers that pass a test, in reading order. React does not tell that, so it is taken from the screen. */
	private getOrdered(test: (trigger: GuiObject) => boolean): GuiObject[] {
		const triggers = [...this.triggers].map(([trigger]) => trigger).filter(test);
		const precedes = triggers.every(hasPlace) ? isPlacedBefore : isSortedBefore;
		const ordered = new Array<GuiObject>();
		// An insertion sort, as Luau's own throws if tabs of odd heights make the order inconsistent.
		for (const trigger of triggers) {
			const index = ordered.findIndex((other) => precedes(trigger, other));
			ordered.insert(index === -1 ? ordered.size() : index, trigger);
		}
		return ordered;
	}

	/** The value of the first tab that is neither disabled nor itself hidden. */
	public findFirst(): string | undefined {
		const first = this.getOrdered((trigger) => trigger.Visible && !this.triggers.get(trigger)!.isDisabled).shift();
		return first && this.triggers.get(first)!.value;
	}

	/** The value of the nearest usable tab after `value`, or before it for a `step` of -1. It wraps at the ends. */
	public findNext(value: string | undefined, step: number): string | undefined {
		const current = this.findTrigger(value);
		const ordered = this.getOrdered((trigger) => trigger === current || isUsable(trigger));
		if (ordered.isEmpty()) return undefined;
		const start = current ? ordered.indexOf(current) : step > 0 ? -1 : 0;
		return this.triggers.get(ordered[(start + step) % ordered.size()])!.value;
	}

	public hasUsable(): boolean {
		for (const [trigger] of this.triggers) if (isUsable(trigger)) return true;
		return false;
	}

	/** Whether a pane for another value is still mounted. */
	public isBlocked(value: string): boolean {
		for (const [, other] of this.panes) if (other !== value) return true;
		return false;
	}

	/** Which kind of part the selection is in. */
	public findSelection(): "trigger" | "pane" | undefined {
		const selected = GuiService.SelectedObject;
		for (const [trigger] of this.triggers) if (isWithin(selected, trigger)) return "trigger";
		for (const [pane] of this.panes) if (isWithin(selected, pane)) return "pane";
	}
}

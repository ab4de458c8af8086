import { useLayoutEffect, useMemo, useState } from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { bindKey } from "../../input/bind-key";
import { usesPointer } from "../../input/devices";
import { markSelection } from "../../input/focus/scopes";
import { canSelect, isWithin, selectWithin, setSelection } from "../../input/focus/selection";
import { useEventListener } from "../../runtime/pretty-hooks";
import { useConstant } from "../../runtime/use-constant";
import type { ToastStore } from "./store";

/** Where the selection is among the toasts, and the way back to where it was before. */
interface Visit {
	inside?: GuiObject;
	goBack?: () => void;
}

/** When the selected toast leaves, the selection goes back to where it came from, or else to another toast. */
function follow(visit: Visit, stack: GuiObject): void {
	if (visit.inside && !canSelect(visit.inside) && !canSelect(GuiService.SelectedObject)) {
		visit.inside = undefined;
		if (usesPointer()) setSelection(undefined);
		else visit.goBack?.();
		const isStranded = !usesPointer() && !canSelect(GuiService.SelectedObject);
		if (isStranded && !selectWithin(stack, undefined)) setSelection(undefined);
	}
	const selected = GuiService.SelectedObject;
	visit.inside = isWithin(selected, stack) ? selected : undefined;
	if (visit.inside === undefined) visit.goBack = markSelection();
}

/** Holds the toasts' time while the selection is on one of them, and while the Roblox menu is open. */
export function useStackHolds(store: ToastStore, stack: GuiObject | undefined): void {
	const visit = useConstant<Visit>(() => ({}));
	const [isVisited, setVisited] = useState(false);
	const [isMenuOpen, setMenuOpen] = useState(false);
	const isHeld = isVisited || isMenuOpen;
	const sync = (): void => {
		if (stack) follow(visit, stack);
		setVisited(visit.inside !== undefined);
		setMenuOpen(GuiService.MenuIsOpen);
	};

	useEventListener(
		useMemo(() => GuiService.GetPropertyChangedSignal("SelectedObject"), []),
		sync,
	);
	useEventListener(
		useMemo(() => GuiService.GetPropertyChangedSignal("MenuIsOpen"), []),
		sync,
	);
	// A toast begins its exit in a commit of the stack.
	useLayoutEffect(sync);
	useLayoutEffect(() => (isHeld ? store.hold() : undefined), [store, isHeld]);

	// ButtonB backs out of the toasts, before it may close the dialog beneath.
	const leave = (): void => {
		visit.goBack?.();
		if (isWithin(GuiService.SelectedObject, stack)) setSelection(undefined);
	};
	useLayoutEffect(() => (isVisited ? bindKey(Enum.KeyCode.ButtonB, leave, 1) : undefined), [isVisited]);
}

import { useContext, useLayoutEffect, useMemo } from "@rbxts/react";
import { activateScope, queueSettle } from "../../input/focus/activate-scope";
import { LayerContext } from "../../runtime/contexts/layer";
import { useActivationOrder } from "../layers/use-activation-order";

/** How a scope treats the selection. */
export interface FocusOptions {
	/** While true, it takes the selection in and keeps it on something usable. @default true */
	readonly active?: boolean;
	/** Pulls the selection back when it leaves. @default false */
	readonly trapped?: boolean;
	/** Hands the selection back when it stops being active. @default true */
	readonly restoreFocus?: boolean;
}

/** Makes `root` a focus scope, and returns the props that it is to have. */
export function useFocusScope(root: GuiObject | undefined, options: FocusOptions): object {
	const { active = true, trapped = false, restoreFocus = true } = options;
	const { layer, isActive: isLayerActive, isModal } = useContext(LayerContext);
	const isActive = active && isLayerActive;
	const activatedAt = useActivationOrder(isActive);
	const settings = useMemo(
		() => (root && isActive ? { root, layer, activatedAt, isTrapped: trapped, restores: restoreFocus } : undefined),
		[root ?? false, isActive],
	);

	useLayoutEffect(() => settings && activateScope(settings), [settings ?? false]);
	useLayoutEffect(() => {
		if (settings === undefined) return;
		settings.isTrapped = trapped;
		settings.restores = restoreFocus;
		queueSettle();
	}, [trapped, restoreFocus]);

	// A modal layer's blocker already hides all beneath it from navigation, and leaves the way open to a toast above.
	const behavior = isActive && trapped && !isModal ? Enum.SelectionBehavior.Stop : Enum.SelectionBehavior.Escape;
	return {
		SelectionGroup: isActive,
		SelectionBehaviorUp: behavior,
		SelectionBehaviorDown: behavior,
		SelectionBehaviorLeft: behavior,
		SelectionBehaviorRight: behavior,
	};
}

import { UserInputService } from "@rbxts/services";
import { useBindings } from "../../hooks/use-bindings";
import type { FloatingHandle } from "../../hooks/use-floating";
import { useLatest } from "../../runtime/pretty-hooks";
import { useConstant } from "../../runtime/use-constant";

interface Situation {
	readonly panel?: GuiObject;
	readonly isOpen: boolean;
	/** The anchor, if it is an instance. */
	readonly element?: Instance;
	/** A virtual anchor may come back into view, and is lost only with its `contextElement`. */
	readonly isVirtual: boolean;
}

/** The keyboard may push the anchor out of a panel's view, which must not cost the player their text. */
function isTypingIn(panel: GuiObject | undefined): boolean {
	return panel !== undefined && UserInputService.GetFocusedTextBox()?.IsDescendantOf(panel) === true;
}

/**
 * Calls `onLost` when the anchor is destroyed or hidden, or is scrolled out of view. One that has not been in view yet
 * may be on its way there, as when a gamepad selects a row further down a list.
 */
export function useAnchorLoss(floating: FloatingHandle, situation: Situation, onLost: () => void): void {
	const { panel, isOpen, isVirtual, element } = situation;
	const anchor = useConstant(() => ({ element, wasInView: false }));
	if (element !== anchor.element) [anchor.element, anchor.wasInView] = [element, false];
	const latest = useLatest({ isOpen, onLost });
	// The commit that removes an Anchor may mount another, which the panel learns of in the next.
	const confirm = (): unknown =>
		floating.isReferenceGone.getValue() && latest.current.isOpen && latest.current.onLost();
	useBindings((isGone) => isGone && isOpen && task.defer(confirm), [floating.isReferenceGone], [isOpen]);
	useBindings(
		({ hide }) => {
			const hasLeft = anchor.wasInView && hide?.referenceHidden === true;
			anchor.wasInView = hide?.referenceHidden === false;
			if (hasLeft && isOpen && !isVirtual && !isTypingIn(panel)) onLost();
		},
		[floating.data],
	);
}

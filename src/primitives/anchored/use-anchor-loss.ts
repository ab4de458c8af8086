import { useConstant } from "../../hooks/internal/use-constant";
import { useBindings } from "../../hooks/use-bindings";
import type { FloatingHandle } from "../../hooks/use-floating";

/**
 * Calls `onLost` when the anchor is destroyed or hidden, or is scrolled out of view. One that has not been in view yet
 * may be on its way there, as when a gamepad selects a row further down a list. A virtual one may come back into view,
 * and is lost only with its `contextElement`.
 */
export function useAnchorLoss(floating: FloatingHandle, isOpen: boolean, isVirtual: boolean, onLost: () => void): void {
	const anchor = useConstant(() => ({ wasInView: false }));
	useBindings((isGone) => isGone && isOpen && onLost(), [floating.isReferenceGone], [isOpen]);
	useBindings(
		({ hide }) => {
			const hasLeft = anchor.wasInView && hide?.referenceHidden === true;
			anchor.wasInView = hide?.referenceHidden === false;
			if (hasLeft && isOpen && !isVirtual) onLost();
		},
		[floating.data],
	);
}

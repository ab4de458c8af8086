import { useLayoutEffect, useState } from "@rbxts/react";
import { unwrapElement } from "../../floating/instances/elements";
import type { Placement } from "../../floating/placement";
import type { MiddlewareData } from "../../floating/state";
import { useBindings } from "../../hooks/use-bindings";
import { FloatingHandle, useFloating } from "../../hooks/use-floating";
import { isBinding } from "../../runtime/pretty-hooks";
import { subscribeToBinding } from "../../runtime/react-internals/subscribe";
import { useConstant } from "../../runtime/use-constant";
import { isPoint, toReference } from "./anchor";
import { getMiddleware, PlacementOptions } from "./placement-options";
import { useAnchorLoss } from "./use-anchor-loss";

interface AnchoringOptions {
	readonly caller: string;
	readonly options: PlacementOptions;
	readonly trigger?: GuiObject;
	readonly placement: Placement;
	readonly hasArrow: boolean;
	readonly isOpen: boolean;
	readonly panel?: GuiObject;
	readonly onLost: () => void;
}

interface Anchoring {
	readonly floating: FloatingHandle;
	/** The instance whose GUI and scale the panel takes. */
	readonly source?: GuiObject;
	/** Whether a virtual anchor has no place in view, so that the panel is to show nothing and take no input. */
	readonly isHidden: boolean;
}

/** Unlike `referenceHidden`, this counts a point on the very edge as in view. */
function isOutOfView({ hide }: MiddlewareData): boolean {
	const offsets = hide?.referenceHiddenOffsets;
	return offsets !== undefined && math.max(offsets.top, offsets.right, offsets.bottom, offsets.left) > 0;
}

/** Follows a panel's anchor, of any kind, while it is open. From the render that closes it, nothing moves it. */
export function useAnchoring(settings: AnchoringOptions): Anchoring {
	const { caller, options, trigger, placement, hasArrow, isOpen, panel, onLost } = settings;
	const anchor = options.anchor ?? trigger;
	const reference = toReference(anchor);
	const isVirtual = typeIs(reference, "table");
	// A point changes by a render or through its binding. Any other virtual anchor gives no signal.
	const isPolled = isVirtual && !isPoint(anchor);

	const floating = useFloating({
		reference,
		placement,
		middleware: getMiddleware(caller, options, hasArrow),
		enabled: panel !== undefined && isOpen,
		animationFrame: isPolled,
	});
	const binding = isBinding(anchor) && anchor;
	useLayoutEffect(() => (binding ? subscribeToBinding(binding, floating.update) : undefined), [binding]);
	useAnchorLoss(
		floating,
		{ panel, isOpen, isVirtual, element: typeIs(reference, "Instance") ? reference : undefined },
		onLost,
	);

	const [isHidden, setHidden] = useState(false);
	const last = useConstant((): { source?: GuiObject; isHidden: boolean } => ({ isHidden: false }));
	useBindings(
		(isUnplaced, data) => {
			// A point that a resize leaves off screen cannot come back, so its panel stays, at the nearest edge.
			const hides = isUnplaced || (isPolled && isOutOfView(data));
			if (hides !== last.isHidden) setHidden((last.isHidden = hides));
		},
		[floating.isHidden, floating.data],
		[isPolled],
	);

	if (isOpen) last.source = (reference && unwrapElement(reference)) ?? trigger;
	return { floating, source: last.source, isHidden };
}

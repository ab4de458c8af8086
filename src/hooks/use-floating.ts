import { Binding, useLayoutEffect } from "@rbxts/react";
import { booleanRule, Rules } from "../core/checks/rules";
import { referenceRule } from "../floating/instances/elements";
import { PROCESS_RULES } from "../floating/instances/process";
import type { Placement } from "../floating/placement";
import type { MiddlewareData, ReferenceInput } from "../floating/state";
import { FLOATING_CALLER, FloatingOptions, FloatingTracker } from "../runtime/floating-tracker";
import { useConstant } from "../runtime/use-constant";
import { useOptions } from "../runtime/use-options";

/** What `useFloating` returns. Neither the table nor anything in it ever changes. */
export interface FloatingHandle {
	/** The `ref` of the anchor. It also takes a virtual reference. */
	readonly setReference: (reference: ReferenceInput | undefined) => void;
	/** The `ref` of the instance to place. */
	readonly setTarget: (target: GuiObject | undefined) => void;
	/** For the target's Position. It is off screen until the target is measured. */
	readonly position: Binding<UDim2>;
	/** The placement that the middleware chose. */
	readonly placement: Binding<Placement>;
	/** What the middleware found, such as `arrow` and `hide`. */
	readonly data: Binding<MiddlewareData>;
	/** The reference's UIScale times those of its ancestors. */
	readonly referenceScale: Binding<number>;
	/** Whether the present target has been placed. */
	readonly isMeasured: Binding<boolean>;
	/** Whether the target's reference is destroyed, unparented or hidden. The other bindings then keep their values. */
	readonly isReferenceGone: Binding<boolean>;
	/** Whether the target is kept off screen, because a virtual reference has no valid rectangle or it cannot be placed. */
	readonly isHidden: Binding<boolean>;
	/** Places the target now, after a change that fires no signal. */
	readonly update: () => void;
}

const RULES: Rules<FloatingOptions> = {
	...PROCESS_RULES,
	reference: referenceRule,
	enabled: booleanRule,
	animationFrame: booleanRule,
};

/**
 * Keeps a target next to a reference. It never causes a render, and costs nothing while nothing moves.
 *
 * @example
 * const floating = useFloating({ placement: "top", middleware: [Floating.offset(8), Floating.flip()] });
 * <textbutton ref={floating.setReference} />;
 * <frame ref={floating.setTarget} Position={floating.position} />;
 */
export function useFloating(options: FloatingOptions = {}): FloatingHandle {
	const checked = useOptions(FLOATING_CALLER, options, RULES);
	const tracker = useConstant(() => new FloatingTracker(checked));
	tracker.options = checked;

	useLayoutEffect(() => tracker.mount(), []);
	useLayoutEffect(() => tracker.refreshInCommit());

	return useConstant<FloatingHandle>(() => ({
		setReference: (reference) => tracker.setReference(reference),
		setTarget: (target) => tracker.setTarget(target),
		position: tracker.position.binding,
		placement: tracker.placement.binding,
		data: tracker.data.binding,
		referenceScale: tracker.referenceScale.binding,
		isMeasured: tracker.isMeasured.binding,
		isReferenceGone: tracker.isReferenceGone.binding,
		isHidden: tracker.isHidden.binding,
		update: () => tracker.refresh(false),
	}));
}

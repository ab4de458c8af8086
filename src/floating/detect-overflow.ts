import { booleanRule, oneOf, Rules } from "../core/checks/rules";
import { getPaddingObject, Padding, Sides } from "./rectangle";
import { boundaryRule, checked, paddingRule, rootBoundaryRule } from "./rules";
import type { Boundary, Derivable, ElementContext, MiddlewareState, RootBoundary } from "./state";

/** The options of `detectOverflow`, which every middleware that avoids overflow also takes. */
export interface OverflowOptions {
	/** What to stay inside. @default the config's, or else "clippingAncestors" */
	readonly boundary?: Boundary;
	/** The outermost limit. @default the config's, or else "viewport" */
	readonly rootBoundary?: RootBoundary;
	/** Whose overflow to measure. @default "target" */
	readonly elementContext?: ElementContext;
	/** Whether to measure against the other one's boundary. @default false */
	readonly altBoundary?: boolean;
	/** A margin to keep inside the boundary. @default 0 */
	readonly padding?: Padding;
}

export const OVERFLOW_RULES: Rules<OverflowOptions> = {
	boundary: boundaryRule,
	rootBoundary: rootBoundaryRule,
	elementContext: oneOf("reference", "target"),
	altBoundary: booleanRule,
	padding: paddingRule,
};

function ignoreNoise(overflow: number, tolerance: number): number {
	return math.abs(overflow) < tolerance ? 0 : overflow;
}

/** `detectOverflow` for options that have been checked. */
export function measureOverflow(state: MiddlewareState, options: OverflowOptions): Sides {
	const { rects, space } = state;
	const { tolerance } = space;
	const isTarget = options.elementContext !== "reference";
	const { x, y } = isTarget ? state : rects.reference;
	const { width, height } = isTarget ? rects.target : rects.reference;
	const owner = isTarget !== (options.altBoundary ?? false) ? "target" : "reference";
	const clip = space.getClip(owner, options.boundary, options.rootBoundary);
	const padding = getPaddingObject(options.padding ?? 0);
	return {
		top: ignoreNoise(clip.top + padding.top - y, tolerance),
		right: ignoreNoise(x + width - (clip.right - padding.right), tolerance),
		bottom: ignoreNoise(y + height - (clip.bottom - padding.bottom), tolerance),
		left: ignoreNoise(clip.left + padding.left - x, tolerance),
	};
}

/** How far the target sticks out of its boundary on each side. A negative number is room to spare. */
export function detectOverflow(state: MiddlewareState, options: Derivable<OverflowOptions> = {}): Sides {
	return measureOverflow(state, checked("Floating.detectOverflow", options, OVERFLOW_RULES)(state));
}

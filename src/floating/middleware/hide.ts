import { oneOf, Rules } from "../../core/checks/rules";
import { measureOverflow, OVERFLOW_RULES, OverflowOptions } from "../detect-overflow";
import type { Sides, Size } from "../rectangle";
import { checked } from "../rules";
import type { Derivable, Middleware } from "../state";

/** The options of `hide`. Its `rootBoundary` is "screen" by default, since what is in the top bar can be seen. */
export interface HideOptions extends OverflowOptions {
	/**
	 * "referenceHidden" asks whether the reference is wholly clipped, and "escaped" whether the target is wholly
	 * outside the reference's boundary. @default "referenceHidden"
	 */
	readonly strategy?: "referenceHidden" | "escaped";
}

const RULES: Rules<HideOptions> = { ...OVERFLOW_RULES, strategy: oneOf("referenceHidden", "escaped") };

/** How far a whole rectangle is past each edge of its boundary. */
function getClearance({ top, right, bottom, left }: Sides, { width, height }: Size): Sides {
	return { top: top - height, right: right - width, bottom: bottom - height, left: left - width };
}

function isOutside({ top, right, bottom, left }: Sides): boolean {
	return math.max(top, right, bottom, left) >= 0;
}

/** Tells, in `data.hide`, when the target should be hidden. It goes last in the list. */
export function hide(options: Derivable<HideOptions> = {}): Middleware {
	const getOptions = checked("Floating.hide", options, RULES);
	return {
		name: "hide",
		fn: (state) => {
			const current: HideOptions = { rootBoundary: "screen", ...getOptions(state) };
			if (current.strategy === "escaped") {
				const overflow = measureOverflow(state, { ...current, altBoundary: true });
				const escapedOffsets = getClearance(overflow, state.rects.target);
				return { data: { escapedOffsets, escaped: isOutside(escapedOffsets) } };
			}
			const overflow = measureOverflow(state, { ...current, elementContext: "reference" });
			const referenceHiddenOffsets = getClearance(overflow, state.rects.reference);
			return { data: { referenceHiddenOffsets, referenceHidden: isOutside(referenceHiddenOffsets) } };
		},
	};
}

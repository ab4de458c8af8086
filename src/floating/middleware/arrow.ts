import { Rules } from "../../core/checks/rules";
import { getLayoutSize } from "../instances/scale";
import { PARTS } from "../placement";
import { AXES, checkSize, getPaddingObject, Padding, Size } from "../rectangle";
import { checked, guiRule, paddingRule } from "../rules";
import type { Derivable, Middleware, MiddlewareState } from "../state";

/** The options of `arrow`. */
export interface ArrowOptions {
	/** The arrow: its size, its instance, or a ref to that. Without one, the middleware does nothing. */
	readonly element: Size | GuiObject | { readonly current?: GuiObject } | undefined;
	/** How far the arrow keeps from the target's corners. @default 0 */
	readonly padding?: Padding;
}

function isSize(element: object): element is Size {
	return "width" in element || "height" in element;
}

const RULES: Rules<ArrowOptions> = {
	element: (caller, name, value) => {
		if (!typeIs(value, "table")) guiRule(caller, name, value);
		else if (isSize(value)) checkSize(caller, name, value);
	},
	padding: paddingRule,
};

function measure(element: ArrowOptions["element"]): Size | undefined {
	if (typeIs(element, "Instance")) return getLayoutSize(element);
	return element === undefined || isSize(element) ? element : measure(element.current);
}

/** Finds where an arrow on the target's edge points at the reference's centre, as `data.arrow`. It goes after `shift`. */
export function arrow(options: Derivable<ArrowOptions>): Middleware {
	const getOptions = checked("Floating.arrow", options, RULES);
	return {
		name: "arrow",
		fn: (state) => {
			const { element, padding = 0 } = getOptions(state);
			const size = measure(element);
			if (size === undefined) return undefined;

			const { alignment, along } = PARTS[state.placement];
			const { length, near, far } = AXES[along];
			const { reference, target } = state.rects;
			const sides = getPaddingObject(padding);
			const travel = target[length] - size[length];
			// Padding gives way on a small target, so that the arrow can still reach the middle.
			const nearPadding = math.min(sides[near], travel / 2 - 1);
			const farPadding = math.min(sides[far], travel / 2 - 1);

			const reach = (reference[length] - size[length]) / 2;
			const ideal = reference[along] + reach - state[along];
			const position = math.max(nearPadding, math.min(ideal, travel - farPadding));
			const miss = ideal - position;

			// An aligned target moves, once, if its padding would keep the arrow from a small reference.
			const isOutOfReach = miss !== 0 && reach < (miss < 0 ? nearPadding : farPadding);
			if (!isOutOfReach || alignment === undefined || state.data.arrow !== undefined) {
				return { data: { [along]: position, centerOffset: miss } };
			}
			const data = { [along]: position, centerOffset: 0, alignmentOffset: miss };
			return { [along]: state[along] + miss, data, reset: true };
		},
	};
}

/** Whether the target is moved so that its arrow reaches the reference. Earlier steps must then leave it be. */
export function isMovedForArrow({ data }: MiddlewareState): boolean {
	return (data.arrow?.alignmentOffset ?? 0) !== 0;
}

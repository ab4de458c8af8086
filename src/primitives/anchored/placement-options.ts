import { finiteRule, Rule } from "../../core/checks/rules";
import { flip } from "../../floating/middleware/flip";
import { hide } from "../../floating/middleware/hide";
import { offset } from "../../floating/middleware/offset";
import { shift } from "../../floating/middleware/shift";
import type { Placement } from "../../floating/placement";
import type { Padding } from "../../floating/rectangle";
import { paddingRule, placementRule } from "../../floating/rules";
import { PLACEMENT_RULES } from "../../floating/run-middleware";
import type { Middleware } from "../../floating/state";
import { anchorRule, PanelAnchor } from "./anchor";
import { ARROW_MIDDLEWARE } from "./arrow-middleware";

type MiddlewareList = readonly (Middleware | false)[];

/** Where a panel goes beside its anchor. Lengths are in the panel's own offsets. */
export interface PlacementOptions {
	/** What it is placed beside: a point, a binding of one, a virtual reference or a GuiObject. @default the trigger */
	readonly anchor?: PanelAnchor;
	/** The placement to try first. @default "bottom" for a Popover, "top" for a Tooltip */
	readonly placement?: Placement;
	/** The gap to the anchor. @default 8 */
	readonly sideOffset?: number;
	/** A slide along the anchor's side: away from the aligned edge, or else right or down. @default 0 */
	readonly alignOffset?: number;
	/** How far it keeps from the edges of the screen. @default 8 */
	readonly collisionPadding?: Padding;
	/**
	 * A list replaces the default offset, flip, shift and hide, and so the three options above. A function is given
	 * those four, and returns the list.
	 */
	readonly middleware?: MiddlewareList | ((defaults: Middleware[]) => MiddlewareList);
}

const middlewareRule: Rule = (caller, name, value) => {
	if (!typeIs(value, "function")) PLACEMENT_RULES.middleware(caller, name, value);
};

export const PLACEMENT_OPTION_RULES = {
	anchor: anchorRule,
	placement: placementRule,
	sideOffset: finiteRule,
	alignOffset: finiteRule,
	collisionPadding: paddingRule,
	middleware: middlewareRule,
};

export const DEFAULT_PADDING = 8;

function getDefaults({ sideOffset = 8, alignOffset = 0, collisionPadding }: PlacementOptions): Middleware[] {
	const padding = collisionPadding ?? DEFAULT_PADDING;
	return [
		offset({ mainAxis: sideOffset, crossAxis: alignOffset, alignmentAxis: alignOffset }),
		// A phone often has no room above or below, and plenty to the side.
		flip({ padding, crossAxis: "alignment", fallbackAxisSideDirection: "end" }),
		// With no room on any side, covering the anchor is better than leaving the screen.
		shift({ padding, crossAxis: true }),
		hide(),
	];
}

export function getMiddleware(caller: string, options: PlacementOptions, hasArrow: boolean): MiddlewareList {
	let { middleware = getDefaults(options) } = options;
	if (typeIs(middleware, "function")) {
		middleware = middleware(getDefaults(options));
		PLACEMENT_RULES.middleware(caller, "the result of middleware", middleware);
	}
	return hasArrow ? [...middleware, ...ARROW_MIDDLEWARE] : middleware;
}

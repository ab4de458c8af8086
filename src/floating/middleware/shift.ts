import { describe, fail } from "../../core/checks/errors";
import { booleanRule, Rules } from "../../core/checks/rules";
import { measureOverflow, OVERFLOW_RULES, OverflowOptions } from "../detect-overflow";
import { PARTS } from "../placement";
import type { Point } from "../rectangle";
import { checked } from "../rules";
import type { Derivable, Middleware, MiddlewareState } from "../state";

/** Holds `shift` back: it is given the shifted state, and returns where the target may go. */
export interface Limiter {
	readonly fn: (state: MiddlewareState) => Point;
}

/** The options of `shift`. */
export interface ShiftOptions extends OverflowOptions {
	/** Whether the target slides along the reference's side. @default true */
	readonly mainAxis?: boolean;
	/** Whether it also slides towards the reference, which it may then cover. @default false */
	readonly crossAxis?: boolean;
	/** Such as `limitShift()`. @default none */
	readonly limiter?: Limiter;
}

const RULES: Rules<ShiftOptions> = {
	...OVERFLOW_RULES,
	mainAxis: booleanRule,
	crossAxis: booleanRule,
	limiter: (caller, name, value) => {
		if (!typeIs(value, "table") || !typeIs((value as Limiter).fn, "function")) {
			fail(caller, `${name} must have a fn, as limitShift() does, but is ${describe(value)}`);
		}
	},
};

/** Where a target is too large to fit, its top or left edge is the one that stays in view. */
function slide(position: number, nearOverflow: number, farOverflow: number): number {
	return position + math.max(nearOverflow, math.min(0, -farOverflow));
}

/** Slides the target to keep it inside its boundary. */
export function shift(options: Derivable<ShiftOptions> = {}): Middleware {
	const getOptions = checked("Floating.shift", options, RULES);
	return {
		name: "shift",
		fn: (state) => {
			const current = getOptions(state);
			const { mainAxis = true, crossAxis = false, limiter } = current;
			const { top, right, bottom, left } = measureOverflow(state, current);
			const enabled =
				PARTS[state.placement].along === "x" ? { x: mainAxis, y: crossAxis } : { x: crossAxis, y: mainAxis };
			const shifted = {
				x: enabled.x ? slide(state.x, left, right) : state.x,
				y: enabled.y ? slide(state.y, top, bottom) : state.y,
			};
			const { x, y } = limiter?.fn({ ...state, ...shifted }) ?? shifted;
			return { x, y, data: { x: x - state.x, y: y - state.y, enabled } };
		},
	};
}

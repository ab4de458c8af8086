import { booleanRule, Rules } from "../../core/checks/rules";
import { PARTS } from "../placement";
import { AXES, Axis } from "../rectangle";
import { checked, numberOrFields } from "../rules";
import { Derivable, MiddlewareState, read } from "../state";
import type { Limiter } from "./shift";

const CALLER = "Floating.limitShift";

/** The options of `limitShift`. */
export interface LimitShiftOptions {
	/** How much earlier to stop. A number alone stands for `mainAxis`. @default 0 */
	readonly offset?: Derivable<number | { readonly mainAxis?: number; readonly crossAxis?: number }>;
	/** Whether to limit the slide along the reference's side. @default true */
	readonly mainAxis?: boolean;
	/** Whether to limit the slide across the reference. @default true */
	readonly crossAxis?: boolean;
}

const marginRule = numberOrFields("mainAxis", "crossAxis");

const RULES: Rules<LimitShiftOptions> = {
	offset: (caller, name, value) => (typeIs(value, "function") ? undefined : marginRule(caller, name, value)),
	mainAxis: booleanRule,
	crossAxis: booleanRule,
};

/** Keeps the target within the range where it touches the reference, with each end of that range moved by some way. */
function hold(state: MiddlewareState, axis: Axis, moveLeast: number, moveMost: number): number {
	const { reference, target } = state.rects;
	const { length } = AXES[axis];
	const least = reference[axis] - target[length] + moveLeast;
	const most = reference[axis] + reference[length] + moveMost;
	return state[axis] < least ? least : math.min(state[axis], most);
}

/** A limiter for `shift` that stops the target before it comes away from the reference. */
export function limitShift(options: Derivable<LimitShiftOptions> = {}): Limiter {
	const getOptions = checked(CALLER, options, RULES);
	return {
		fn: (state) => {
			const { offset = 0, mainAxis = true, crossAxis = true } = getOptions(state);
			const margin = read(offset, state);
			marginRule(CALLER, "offset", margin);
			const { along, away, sign } = PARTS[state.placement];
			const point = { x: state.x, y: state.y };

			if (mainAxis) {
				const overlap = typeIs(margin, "number") ? margin : (margin.mainAxis ?? 0);
				point[along] = hold(state, along, overlap, -overlap);
			}
			if (crossAxis) {
				// The target's own side keeps the gap that `offset` made, and the margin is for the far one.
				const gap = state.data.offset?.[away] ?? 0;
				const overlap = typeIs(margin, "number") ? 0 : (margin.crossAxis ?? 0);
				point[away] = sign > 0 ? hold(state, away, overlap, gap) : hold(state, away, gap, -overlap);
			}
			return point;
		},
	};
}

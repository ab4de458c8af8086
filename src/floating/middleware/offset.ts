import { passesInRender } from "../../core/checks/bad-data";
import { checkRules, finiteRule, Rules } from "../../core/checks/rules";
import { PARTS } from "../placement";
import { Derivable, Middleware, read } from "../state";
import { isMovedForArrow } from "./arrow";

const CALLER = "Floating.offset";

/** The options of `offset`. A number alone stands for `mainAxis`. */
export interface OffsetOptions {
	/** The gap between the reference and the target. @default 0 */
	readonly mainAxis?: number;
	/** A slide along the reference's side, rightwards or downwards. @default 0 */
	readonly crossAxis?: number;
	/** Replaces `crossAxis` in aligned placements: a slide away from the aligned edge. @default none */
	readonly alignmentAxis?: number;
}

const RULES: Rules<OffsetOptions> = { mainAxis: finiteRule, crossAxis: finiteRule, alignmentAxis: finiteRule };

function expand(given: number | OffsetOptions): OffsetOptions {
	const options = typeIs(given, "number") ? { mainAxis: given } : given;
	checkRules(CALLER, options, RULES);
	return options;
}

/** Moves the target away from the reference, or along it. It goes first in the list. */
export function offset(options: Derivable<number | OffsetOptions> = 0): Middleware {
	const fixed = !typeIs(options, "function") && passesInRender(expand, options) ? expand(options) : undefined;
	return {
		name: "offset",
		fn: (state) => {
			const { placement } = state;
			if (isMovedForArrow(state) && state.data.offset?.placement === placement) return undefined;

			const { mainAxis = 0, crossAxis = 0, alignmentAxis } = fixed ?? expand(read(options, state));
			const { alignment, away, sign } = PARTS[placement];
			let slide = crossAxis;
			if (alignment !== undefined && alignmentAxis !== undefined) {
				slide = alignment === "start" ? alignmentAxis : -alignmentAxis;
			}
			const x = away === "x" ? mainAxis * sign : state.rtl ? -slide : slide;
			const y = away === "y" ? mainAxis * sign : slide;
			return { x: state.x + x, y: state.y + y, data: { x, y, placement } };
		},
	};
}

import { functionRule, Rules } from "../../core/checks/rules";
import { measureOverflow, OVERFLOW_RULES, OverflowOptions } from "../detect-overflow";
import { getEdge, OPPOSITE_SIDE, PARTS } from "../placement";
import { AXES, Axis, Sides } from "../rectangle";
import { checked } from "../rules";
import type { Derivable, Middleware, MiddlewareState } from "../state";

/** What `size` gives to `apply`. The room is negative where the target starts outside its boundary. */
export interface SizeState extends MiddlewareState {
	readonly availableWidth: number;
	readonly availableHeight: number;
}

/** The options of `size`. */
export interface SizeOptions extends OverflowOptions {
	/** Resizes the target. If its size changes, it is placed again. @default none */
	readonly apply?: (state: SizeState) => void;
}

const RULES: Rules<SizeOptions> = { ...OVERFLOW_RULES, apply: functionRule };

/** How long the target could be on one axis without overflowing. */
function getRoom({ placement, rects, data, rtl }: MiddlewareState, overflow: Sides, axis: Axis): number {
	const { side, alignment, away } = PARTS[placement];
	const { length, near, far } = AXES[axis];
	const current = rects.target[length];
	const whole = current - overflow[near] - overflow[far];
	if (data.shift?.enabled[axis]) return whole;
	if (axis === away) return math.min(current - overflow[side], whole);
	// Centred and not shifted, it grows both ways, so the nearer edge counts twice.
	if (alignment === undefined && data.shift === undefined)
		return current - 2 * math.max(overflow[near], overflow[far]);
	const growing = alignment === undefined ? far : OPPOSITE_SIDE[getEdge(axis, alignment, rtl)];
	return math.min(current - overflow[growing], whole);
}

/** Finds the room that the target has, as `data.size`, and lets `apply` resize it. */
export function size(options: Derivable<SizeOptions> = {}): Middleware {
	const getOptions = checked("Floating.size", options, RULES);
	return {
		name: "size",
		fn: (state) => {
			const current = getOptions(state);
			const overflow = measureOverflow(state, current);
			const data = {
				availableWidth: getRoom(state, overflow, "x"),
				availableHeight: getRoom(state, overflow, "y"),
			};
			if (!state.space.isDryRun) current.apply?.({ ...state, ...data });

			const before = state.rects.target;
			const after = state.space.getRects().target;
			return { data, reset: (after.width !== before.width || after.height !== before.height) && { rects: true } };
		},
	};
}

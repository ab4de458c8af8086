import { booleanRule, listOf, oneOf, Rules } from "../../core/checks/rules";
import { measureOverflow, OVERFLOW_RULES, OverflowOptions } from "../detect-overflow";
import {
	Alignment,
	getAlignmentSides,
	getExpandedPlacements,
	getOppositeAxisPlacements,
	getOppositePlacement,
	PARTS,
	Placement,
} from "../placement";
import { checked, placementRule } from "../rules";
import type { Attempt, Derivable, Middleware, MiddlewareState } from "../state";
import { isMovedForArrow } from "./arrow";
import { cheapest } from "./cheapest";

/** The options of `flip`. */
export interface FlipOptions extends OverflowOptions {
	/** Whether overflow on the placement's own side counts. @default true */
	readonly mainAxis?: boolean;
	/** Whether overflow along that side counts. With "alignment" it never causes a change of axis. @default true */
	readonly crossAxis?: boolean | "alignment";
	/** What to try after the first placement, in order. @default its mirror images */
	readonly fallbackPlacements?: readonly Placement[];
	/** What to take when nothing fits. @default "bestFit" */
	readonly fallbackStrategy?: "bestFit" | "initialPlacement";
	/** Whether to try the two other sides too, and which of them first. @default "none" */
	readonly fallbackAxisSideDirection?: "none" | Alignment;
	/** Whether "start" and "end" may swap. @default true */
	readonly flipAlignment?: boolean;
}

const RULES: Rules<FlipOptions> = {
	...OVERFLOW_RULES,
	mainAxis: booleanRule,
	crossAxis: oneOf(true, false, "alignment"),
	fallbackPlacements: listOf(placementRule),
	fallbackStrategy: oneOf("bestFit", "initialPlacement"),
	fallbackAxisSideDirection: oneOf("none", "start", "end"),
	flipAlignment: booleanRule,
};

function getFallbacks({ initialPlacement, rtl }: MiddlewareState, options: FlipOptions): readonly Placement[] {
	const { fallbackPlacements, flipAlignment = true, fallbackAxisSideDirection: direction = "none" } = options;
	if (fallbackPlacements !== undefined) return fallbackPlacements;
	const mirrored = flipAlignment ? getExpandedPlacements(initialPlacement) : [getOppositePlacement(initialPlacement)];
	if (direction === "none") return mirrored;
	return [...mirrored, ...getOppositeAxisPlacements(initialPlacement, flipAlignment, direction, rtl)];
}

/** Under `crossAxis: "alignment"`, the first axis is kept while one of its sides has room. */
function mayTry(candidate: Placement, state: MiddlewareState, options: FlipOptions, attempts: Attempt[]): boolean {
	const { away } = PARTS[state.initialPlacement];
	if (options.crossAxis !== "alignment" || PARTS[candidate].away === away) return true;
	return !attempts.some(({ placement, overflows }) => PARTS[placement].away === away && overflows[0] <= 0);
}

/** The choice when nothing fits wholly. Room on the placement's own side comes first, as `shift` can do the rest. */
function settle(
	{ initialPlacement }: MiddlewareState,
	options: FlipOptions,
	attempts: Attempt[],
): Placement | undefined {
	const roomy = cheapest(attempts, ({ overflows }) => (overflows[0] <= 0 ? (overflows[1] ?? 0) : undefined));
	if (roomy !== undefined) return roomy;
	if (options.fallbackStrategy === "initialPlacement") return initialPlacement;

	// A last resort may go above or below a reference that it should be beside, but not the other way round.
	const isVerticalOnly =
		(options.fallbackAxisSideDirection ?? "none") !== "none" && PARTS[initialPlacement].away === "y";
	return cheapest(attempts, ({ placement, overflows }) =>
		isVerticalOnly && PARTS[placement].away === "x"
			? undefined
			: overflows.reduce((total, overflow) => total + math.max(overflow, 0), 0),
	);
}

/** Keeps the placement while it fits, and otherwise tries others in turn. */
export function flip(options: Derivable<FlipOptions> = {}): Middleware {
	const getOptions = checked("Floating.flip", options, RULES);
	return {
		name: "flip",
		fn: (state) => {
			if (isMovedForArrow(state)) return undefined;
			const { placement, data } = state;
			const current = getOptions(state);
			const overflow = measureOverflow(state, current);
			const overflows = current.mainAxis === false ? [] : [overflow[PARTS[placement].side]];
			if (current.crossAxis !== false) {
				for (const side of getAlignmentSides(placement, state.rects, state.rtl)) overflows.push(overflow[side]);
			}
			if (overflows.every((amount) => amount <= 0)) return undefined;

			const attempts = [...(data.flip?.overflows ?? []), { placement, overflows }];
			const tried = data.flip?.index ?? 0;
			const candidate = getFallbacks(state, current)[tried];
			if (candidate !== undefined && mayTry(candidate, state, current, attempts)) {
				return { data: { index: tried + 1, overflows: attempts }, reset: { placement: candidate } };
			}
			const chosen = settle(state, current, attempts);
			return chosen === placement ? undefined : { reset: { placement: chosen } };
		},
	};
}

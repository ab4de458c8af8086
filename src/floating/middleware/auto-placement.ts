import { booleanRule, listOf, oneOf, Rules } from "../../core/checks/rules";
import { measureOverflow, OVERFLOW_RULES, OverflowOptions } from "../detect-overflow";
import { Alignment, getAlignmentSides, PARTS, Placement, PLACEMENTS } from "../placement";
import { checked, placementRule } from "../rules";
import type { Attempt, Derivable, Middleware } from "../state";
import { cheapest } from "./cheapest";

/** The options of `autoPlacement`. */
export interface AutoPlacementOptions extends OverflowOptions {
	/** Whether room along the side counts too, for aligned placements. @default false */
	readonly crossAxis?: boolean;
	/** Chooses among placements with this alignment. @default none, for centred ones */
	readonly alignment?: Alignment;
	/** Whether the other alignment is taken when it fits better. @default true */
	readonly autoAlignment?: boolean;
	/** The placements to choose from. @default all */
	readonly allowedPlacements?: readonly Placement[];
}

const RULES: Rules<AutoPlacementOptions> = {
	...OVERFLOW_RULES,
	crossAxis: booleanRule,
	alignment: oneOf("start", "end"),
	autoAlignment: booleanRule,
	allowedPlacements: listOf(placementRule),
};

function getCandidates({ alignment, autoAlignment, allowedPlacements }: AutoPlacementOptions): readonly Placement[] {
	if (alignment === undefined && allowedPlacements !== undefined) return allowedPlacements;
	const allowed = allowedPlacements ?? PLACEMENTS;
	const aligned = (wanted?: Alignment): Placement[] => allowed.filter((each) => PARTS[each].alignment === wanted);
	if (alignment === undefined || autoAlignment === false) return aligned(alignment);
	return [...aligned(alignment), ...aligned(alignment === "start" ? "end" : "start")];
}

/** The roomiest placement that fits, or else the roomiest. */
function choose(attempts: Attempt[], crossAxis: boolean): Placement | undefined {
	const getCost = ({ placement, overflows }: Attempt): number =>
		crossAxis && PARTS[placement].alignment !== undefined ? overflows[0] + overflows[1] : overflows[0];
	// An aligned edge is where the reference is, and no other placement would bring it in.
	const fits = ({ placement, overflows }: Attempt): boolean =>
		overflows[0] <= 0 && overflows[1] <= 0 && (PARTS[placement].alignment !== undefined || overflows[2] <= 0);
	return cheapest(attempts.filter(fits), getCost) ?? cheapest(attempts, getCost);
}

/** Tries every placement, and takes the one with the most room. Use it instead of `flip`, not with it. */
export function autoPlacement(options: Derivable<AutoPlacementOptions> = {}): Middleware {
	const getOptions = checked("Floating.autoPlacement", options, RULES);
	return {
		name: "autoPlacement",
		fn: (state) => {
			const { placement, data } = state;
			const current = getOptions(state);
			const candidates = getCandidates(current);
			const tried = data.autoPlacement?.index ?? 0;
			if (tried >= candidates.size()) return undefined;
			if (placement !== candidates[tried]) return { reset: { placement: candidates[0] } };

			const overflow = measureOverflow(state, current);
			const [outer, inner] = getAlignmentSides(placement, state.rects, state.rtl);
			const overflows = [overflow[PARTS[placement].side], overflow[outer], overflow[inner]];
			const attempts = [...(data.autoPlacement?.overflows ?? []), { placement, overflows }];
			const progress = { index: tried + 1, overflows: attempts };
			if (tried + 1 < candidates.size()) return { data: progress, reset: { placement: candidates[tried + 1] } };

			const chosen = choose(attempts, current.crossAxis ?? false);
			return chosen === placement ? undefined : { data: progress, reset: { placement: chosen } };
		},
	};
}

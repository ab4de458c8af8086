import { failData } from "../../core/checks/bad-data";
import { checkNonNegative, checkType, failNumber, isFinite } from "../../core/checks/errors";
import { booleanRule, functionRule, oneOf, Rule, Rules } from "../../core/checks/rules";
import { warnOnce } from "../../core/checks/warn-once";
import { checkValue } from "../../core/definitions/check-value";
import type { Definition } from "../../core/definitions/definition";

/** How a drag was let go. */
export interface DragRelease {
	readonly offset: Vector2;
	/** In pixels of offset per second. Zero if the pointer had come to rest. */
	readonly velocity: Vector2;
}

/** A drag under way. */
export interface DragMove {
	readonly offset: Vector2;
	/** Where the pointer is, in the space of AbsolutePosition. */
	readonly point: Vector2;
}

/** The options of `useDrag`. All but `start` are those of the latest render. */
export interface DragOptions {
	/** The one axis that it moves along. @default both */
	readonly axis?: "x" | "y";
	/** The first offset. @default zero */
	readonly start?: Vector2;
	/** The least offset. A component may be `-math.huge`. */
	readonly min?: Vector2;
	/** The greatest offset. A component may be `math.huge`. */
	readonly max?: Vector2;
	/** The share of the pointer's travel that it follows past a bound, from 0 to 1. @default 0.3 */
	readonly elasticity?: number;
	/** Pixels on screen that a press must travel to become a drag. @default 6 */
	readonly threshold?: number;
	/** Takes no press, and cancels a drag under way. @default false */
	readonly disabled?: boolean;
	/** Called when a press has become a drag, before it moves. */
	readonly onStart?: (move: DragMove) => void;
	/** Called each time that the drag has moved the offset, or would have but for a bound. */
	readonly onMove?: (move: DragMove) => void;
	/** Chooses what it does next. A `Spring` is handed the velocity, and a `Decay` the bounds. @default it coasts */
	readonly onRelease?: (release: DragRelease) => Definition<Vector2> | void;
	/** Called when a move has run to its end, be it a release's or one of `play`. */
	readonly onRest?: (offset: Vector2) => void;
}

export const CALLER = "useDrag";
export const NO_MIN = new Vector2(-math.huge, -math.huge);
export const NO_MAX = new Vector2(math.huge, math.huge);

/** @param unreachable The infinity that would leave no offset within the bound. */
function boundRule(unreachable: number): Rule {
	return (caller, name, value) => {
		checkType(caller, name, value, "Vector2");
		if ([value.X, value.Y].every((part) => part === part && part !== unreachable)) return;
		failData(caller, name, `must hold neither NaN nor ${unreachable}`, `(${value})`);
	};
}

export const DRAG_RULES: Rules<DragOptions> = {
	axis: oneOf("x", "y"),
	start: (caller, name, value) => checkValue(caller, name, value, Vector2.zero),
	min: boundRule(math.huge),
	max: boundRule(-math.huge),
	elasticity: (caller, name, value) => {
		if (isFinite(value) && value >= 0 && value <= 1) return;
		failNumber(caller, name, "must be a number from 0 to 1", value);
	},
	threshold: checkNonNegative,
	disabled: booleanRule,
	onStart: functionRule,
	onMove: functionRule,
	onRelease: functionRule,
	onRest: functionRule,
};

/** Bounds that come from sizes cross on a screen that is too small. */
export function warnOfCrossedBounds({ min = NO_MIN, max = NO_MAX }: DragOptions): void {
	if (min.X <= max.X && min.Y <= max.Y) return;
	warnOnce(CALLER, "min is greater than max", `: (${min}) and (${max}); min counts until that changes`);
}

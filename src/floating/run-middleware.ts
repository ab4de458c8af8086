import { checkType, describe, fail } from "../core/checks/errors";
import { booleanRule, finiteRule, listOf, Rules } from "../core/checks/rules";
import { getEdge, PARTS, Placement } from "./placement";
import { AXES, checkRectangle, checkSize, Point, Rects } from "./rectangle";
import { placementRule } from "./rules";
import type { Middleware, MiddlewareData, MiddlewareResult, MiddlewareState, Space } from "./state";

/** What `compute`, `process` and `useFloating` all take. */
export interface PlacementConfig {
	/** @default "bottom" */
	readonly placement?: Placement;
	/** Steps that run in order. `false` stands for one that is left out. @default [] */
	readonly middleware?: readonly (Middleware | false)[];
	/** Whether "start" is the right and "end" the left. @default false */
	readonly rtl?: boolean;
}

/** Where the target goes, on which side in the end, and what the middleware found. */
export interface ComputeResult extends Point {
	readonly placement: Placement;
	readonly data: MiddlewareData;
}

export const PLACEMENT_RULES: Rules<PlacementConfig> = {
	placement: placementRule,
	middleware: listOf((caller, name, value) => {
		if (value === false) return;
		const step = (typeIs(value, "table") ? value : {}) as Partial<Middleware>;
		if (!typeIs(step.name, "string") || !typeIs(step.fn, "function")) {
			fail(caller, `${name} must have a name and a fn, as flip() does, but one is ${describe(value)}`);
		}
	}),
	rtl: booleanRule,
};

/** Later resets are ignored, so that middleware that disagree still give an answer. */
const MAX_RESETS = 50;

/** The target's corner when it touches the reference. */
function touch({ reference, target }: Rects, placement: Placement, rtl: boolean): LuaTuple<[x: number, y: number]> {
	const { alignment, away, along, sign } = PARTS[placement];
	const depth = AXES[away].length;
	const { length, near } = AXES[along];
	const share = alignment === undefined ? 0.5 : getEdge(along, alignment, rtl) === near ? 0 : 1;
	const outward = reference[away] + (sign > 0 ? reference[depth] : -target[depth]);
	const sideways = reference[along] + (reference[length] - target[length]) * share;
	if (away === "x") return $tuple(outward, sideways);
	return $tuple(sideways, outward);
}

function checkResult(caller: string, name: string, result: MiddlewareResult): void {
	const label = `the result of middleware "${name}"`;
	checkType(caller, label, result, "table");
	const { x, y, data, reset } = result as MiddlewareResult;
	if (x !== undefined) finiteRule(caller, `x in ${label}`, x);
	if (y !== undefined) finiteRule(caller, `y in ${label}`, y);
	if (data !== undefined) checkType(caller, `data in ${label}`, data, "table");
	if (!typeIs(reset, "table")) return;
	if (reset.placement !== undefined) placementRule(caller, `the placement in ${label}`, reset.placement);
	if (typeIs(reset.rects, "table")) {
		checkRectangle(caller, `in ${label}, rects.reference`, reset.rects.reference);
		checkSize(caller, `in ${label}, rects.target`, reset.rects.target);
	}
}

/** The last index of a list. Luau callers write `condition and flip() or nil`, which leaves holes. */
function lastIndex(list: object): number {
	let last = 0;
	for (const [index] of list as Map<number, unknown>) last = math.max(last, index);
	return last - 1;
}

/** Puts the target against the reference, then lets each middleware move it. */
export function runMiddleware(
	caller: string,
	{ placement: initialPlacement = "bottom", middleware = [], rtl = false }: PlacementConfig,
	space: Space,
	elements?: MiddlewareState["elements"],
): ComputeResult {
	const data: Record<string, MiddlewareData[string]> = {};
	const last = lastIndex(middleware);
	let placement = initialPlacement;
	let rects = space.getRects();
	let [x, y] = touch(rects, placement, rtl);
	let resets = 0;
	let index = 0;

	while (index <= last) {
		const step = middleware[index++];
		if (!step) continue;
		const result = step.fn({ x, y, placement, initialPlacement, rects, data, rtl, elements, space }) ?? {};
		checkResult(caller, step.name, result);
		x = result.x ?? x;
		y = result.y ?? y;
		data[step.name] = { ...data[step.name], ...result.data };

		const { reset } = result;
		if (!reset || resets === MAX_RESETS) continue;
		resets += 1;
		index = 0;
		if (reset === true) continue;
		placement = reset.placement ?? placement;
		if (reset.rects) rects = reset.rects === true ? space.getRects() : reset.rects;
		[x, y] = touch(rects, placement, rtl);
	}
	return { x, y, placement, data };
}

import { fail } from "../core/checks/errors";
import { checkRules, Rules } from "../core/checks/rules";
import {
	checkRectangle,
	checkSize,
	convertRectToBoundingRect,
	intersect,
	Rectangle,
	Sides,
	Size,
	UNBOUNDED,
} from "./rectangle";
import { isList } from "./rules";
import { ComputeResult, PLACEMENT_RULES, PlacementConfig, runMiddleware } from "./run-middleware";
import type { Boundary } from "./state";

const CALLER = "Floating.compute";

/** The third argument of `compute`. */
export interface ComputeConfig extends PlacementConfig {
	/** What middleware keeps the target inside, unless it has a boundary of its own. @default no limit */
	readonly boundary?: Rectangle;
}

const RULES: Rules<ComputeConfig> = { ...PLACEMENT_RULES, boundary: checkRectangle };

function getEdges(boundary: Boundary | undefined): Sides | undefined {
	if (boundary === undefined || boundary === "clippingAncestors") return undefined;
	if (typeIs(boundary, "Instance") || isList(boundary)) {
		fail(CALLER, "a boundary must be a rectangle here; Floating.process takes instances");
	}
	return convertRectToBoundingRect(boundary);
}

/**
 * Places a target of some size next to a rectangle. It touches no instance.
 *
 * @example
 * const { x, y } = Floating.compute(button, { width: 200, height: 80 }, { middleware: [Floating.flip()], boundary });
 */
export function compute(reference: Rectangle, target: Size, config: ComputeConfig = {}): ComputeResult {
	checkRules(CALLER, config, RULES);
	const limit = getEdges(config.boundary) ?? UNBOUNDED;

	return runMiddleware(CALLER, config, {
		tolerance: 0,
		isDryRun: false,
		getRects: () => {
			checkRectangle(CALLER, "reference", reference);
			checkSize(CALLER, "target", target);
			return { reference, target: { x: 0, y: 0, width: target.width, height: target.height } };
		},
		getClip: (_, boundary, rootBoundary) => {
			const clip = getEdges(boundary) ?? limit;
			return typeIs(rootBoundary, "table") ? intersect(clip, convertRectToBoundingRect(rootBoundary)) : clip;
		},
	});
}

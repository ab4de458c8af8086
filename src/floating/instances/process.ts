import { checkFinite } from "../../core/checks/errors";
import { booleanRule, checkRules, Rules } from "../../core/checks/rules";
import type { Sides } from "../rectangle";
import { boundaryRule, rootBoundaryRule } from "../rules";
import { ComputeResult, PLACEMENT_RULES, PlacementConfig, runMiddleware } from "../run-middleware";
import type { Boundary, ElementContext, Reference, ReferenceInput, RootBoundary, Space } from "../state";
import { getClipEdges } from "./clipping";
import { Basis, checkPair, getBasis, measureRects } from "./coordinates";
import { getLayerElement, unwrapElement } from "./elements";
import { getOwnScale } from "./scale";

/** The third argument of `process`. A rectangle is in the space of AbsolutePosition. */
export interface ProcessConfig extends PlacementConfig {
	/** What the target stays inside, unless a middleware has a boundary of its own. @default "clippingAncestors" */
	readonly boundary?: Boundary;
	/** The outermost limit, unless a middleware has its own. @default "viewport" */
	readonly rootBoundary?: RootBoundary;
	/** Places the target as if its own UIScale were 1, so that animating that moves nothing. @default false */
	readonly ignoreTargetScale?: boolean;
}

/** `x` and `y` are the offsets of the target's Position, with its AnchorPoint allowed for. */
export interface ProcessResult extends ComputeResult {
	/** `x` and `y`, rounded to whole offsets. */
	readonly position: UDim2;
}

export const PROCESS_RULES: Rules<ProcessConfig> = {
	...PLACEMENT_RULES,
	boundary: boundaryRule,
	rootBoundary: rootBoundaryRule,
	ignoreTargetScale: booleanRule,
};

/** In pixels on screen. Absolute values are float32, so an exact fit may measure as a slight overflow. */
const TOLERANCE = 0.01;

/** An offset is an int32, which a UIScale of 0 or a point beside the camera would overflow. */
const MAX_OFFSET = 2 ** 30;

function toOffset(length: number): number {
	return math.round(math.clamp(length, -MAX_OFFSET, MAX_OFFSET));
}

/** Measures the usual clip once, since middleware asks again for every placement that it tries. */
function createClipReader(
	reference: ReferenceInput,
	target: GuiObject,
	config: ProcessConfig,
	basis: Basis,
): Space["getClip"] {
	const { x, y, scale } = basis;
	const measure = (of: ElementContext, boundary?: Boundary, rootBoundary?: RootBoundary): Sides => {
		const element = of === "target" ? target : (unwrapElement(reference) ?? getLayerElement(target)!);
		const { top, right, bottom, left } = getClipEdges(
			element,
			boundary ?? (of === "target" ? config.boundary : undefined) ?? "clippingAncestors",
			rootBoundary ?? config.rootBoundary ?? "viewport",
		);
		return {
			top: (top - y) / scale,
			right: (right - x) / scale,
			bottom: (bottom - y) / scale,
			left: (left - x) / scale,
		};
	};
	let usual: Sides | undefined;
	return (of, boundary, rootBoundary) =>
		of === "target" && boundary === undefined && rootBoundary === undefined
			? (usual ??= measure(of))
			: measure(of, boundary, rootBoundary);
}

/** `process` for a config that has been checked. */
export function place(
	caller: string,
	reference: ReferenceInput,
	target: GuiObject,
	config: ProcessConfig,
	isDryRun: boolean,
): ProcessResult {
	const parent = getBasis(checkPair(caller, reference, target));
	const ownScale = getOwnScale(target);
	// Middleware works in the target's own units, so that what it finds can be written to a Size, or an arrow.
	const unit = config.ignoreTargetScale ? 1 : ownScale;
	const basis = { x: parent.x, y: parent.y, scale: parent.scale * unit };
	const targetScale = parent.scale * ownScale;
	const space: Space = {
		tolerance: TOLERANCE / basis.scale,
		isDryRun,
		getRects: () => measureRects(caller, reference, target, basis, targetScale),
		getClip: createClipReader(reference, target, config, basis),
	};
	const corner = runMiddleware(caller, config, space, { reference: reference as Reference, target });

	const { AnchorPoint, AbsoluteSize } = target;
	const x = (corner.x + (AnchorPoint.X * AbsoluteSize.X) / targetScale) * unit;
	const y = (corner.y + (AnchorPoint.Y * AbsoluteSize.Y) / targetScale) * unit;
	checkFinite(caller, "the measured position", x + y);
	const position = UDim2.fromOffset(toOffset(x), toOffset(y));
	return { x, y, position, placement: corner.placement, data: corner.data };
}

/**
 * Measures a reference and a target, and gives the Position that puts the target next to it. It moves nothing.
 *
 * @example
 * menu.Position = Floating.process(button, menu, { middleware: [Floating.offset(8), Floating.flip()] }).position;
 */
export function process(reference: ReferenceInput, target: GuiObject, config: ProcessConfig = {}): ProcessResult {
	checkRules("Floating.process", config, PROCESS_RULES);
	return place("Floating.process", reference, target, config, false);
}

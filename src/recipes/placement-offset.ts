import { passesInRender } from "../core/checks/bad-data";
import { finiteRule } from "../core/checks/rules";
import { PARTS, Placement } from "../floating/placement";
import { placementRule } from "../floating/rules";

/** `createPlacementOffset`, with errors in the name of `caller`. */
export function getPlacementOffset(caller: string, placement: Placement, distance: number): UDim2 {
	placementRule(caller, "placement", placement);
	if (!passesInRender(finiteRule, caller, "distance", distance)) return new UDim2();
	const { away, sign } = PARTS[placement];
	const pixels = math.round(sign * distance);
	return away === "x" ? UDim2.fromOffset(pixels, 0) : UDim2.fromOffset(0, pixels);
}

/** An offset of `distance` pixels away from the anchor, for something on that side of it. The default is "bottom". */
export function createPlacementOffset(placement: Placement | undefined, distance: number): UDim2 {
	return getPlacementOffset("createPlacementOffset", placement ?? "bottom", distance);
}

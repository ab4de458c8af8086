import { passesInRender } from "../core/checks/bad-data";
import { checkType } from "../core/checks/errors";
import { finiteRule } from "../core/checks/rules";
import type { Placement } from "../floating/placement";
import type { MotionTone } from "./intent";
import { getPlacementOffset } from "./placement-offset";
import type { PresenceRecipe } from "./presence-recipe";
import { readDuration } from "./read-duration";
import { motionTargets } from "./target-contract";

type SurfaceRecipe = PresenceRecipe<{ Position: UDim2; BackgroundTransparency: number }>;
type GroupRecipe = PresenceRecipe<{ Position: UDim2; GroupTransparency: number }>;

interface Timing {
	readonly duration: number;
	/** The exit's time, as a share of the reveal's. @default 1 */
	readonly exitShare?: number;
	readonly tone?: MotionTone;
}

const QUICK_EXIT = 0.8;

/** A recipe that leaves the way that it came. */
function between<Values>(caller: string, hidden: Values, shown: Values, timing: Timing): PresenceRecipe<Values> {
	const { duration, exitShare = 1, tone } = timing;
	return {
		initial: hidden,
		reveal: { values: shown, intent: { duration: readDuration(caller, duration), tone } },
		exit: { values: hidden, intent: { duration: readDuration(caller, duration, exitShare) } },
	};
}

function slide<Fade extends string>(
	caller: string,
	fade: Fade,
	offset: UDim2,
	timing: Timing,
): PresenceRecipe<{ Position: UDim2 } & Record<Fade, number>> {
	type Values = { Position: UDim2 } & Record<Fade, number>;
	const hidden = { Position: offset, [fade]: 1 } as Values;
	const shown = { Position: new UDim2(), [fade]: 0 } as Values;
	return { ...between(caller, hidden, shown, timing), target: motionTargets.offsetWrapper() };
}

function below(caller: string, offsetY: number): UDim2 {
	return getPlacementOffset(caller, "bottom", passesInRender(finiteRule, caller, "offsetY", offsetY) ? offsetY : 0);
}

/** Rises by `offsetY` pixels and fades the background in. */
export function createSurfaceRevealRecipe(offsetY = 4, duration = 0.12): SurfaceRecipe {
	const caller = "createSurfaceRevealRecipe";
	return slide(caller, "BackgroundTransparency", below(caller, offsetY), { duration });
}

/** Rises by `offsetY` pixels and fades in as a whole. */
export function createCanvasGroupRevealRecipe(offsetY = 4, duration = 0.12): GroupRecipe {
	const caller = "createCanvasGroupRevealRecipe";
	return slide(caller, "GroupTransparency", below(caller, offsetY), { duration });
}

/** Fades a background in to half transparency. */
export function createOverlayFadeRecipe(duration = 0.15): PresenceRecipe<{ BackgroundTransparency: number }> {
	const [hidden, shown] = [{ BackgroundTransparency: 1 }, { BackgroundTransparency: 0.5 }];
	return { ...between("createOverlayFadeRecipe", hidden, shown, { duration }), target: motionTargets.appearance() };
}

/** Slides `distance` pixels toward the anchor and fades the background in. */
export function createPopperEntranceRecipe(
	placement: Placement = "bottom",
	distance = 4,
	duration = 0.1,
): SurfaceRecipe {
	const caller = "createPopperEntranceRecipe";
	const offset = getPlacementOffset(caller, placement, distance);
	return { ...slide(caller, "BackgroundTransparency", offset, { duration, exitShare: QUICK_EXIT }), placement };
}

/** Slides `distance` pixels toward the anchor and fades in as a whole. */
export function createCanvasGroupPopperEntranceRecipe(
	placement: Placement = "bottom",
	distance = 10,
	duration = 0.12,
): GroupRecipe {
	const caller = "createCanvasGroupPopperEntranceRecipe";
	const offset = getPlacementOffset(caller, placement, distance);
	return { ...slide(caller, "GroupTransparency", offset, { duration, exitShare: QUICK_EXIT }), placement };
}

/** Grows from nothing to `size` and fades the background in. */
export function createIndicatorRevealRecipe(
	size: UDim2,
	duration = 0.1,
): PresenceRecipe<{ Size: UDim2; BackgroundTransparency: number }> {
	const caller = "createIndicatorRevealRecipe";
	checkType(caller, "size", size, "UDim2");
	const hidden = { Size: new UDim2(), BackgroundTransparency: 1 };
	const shown = { Size: size, BackgroundTransparency: 0 };
	const recipe = between(caller, hidden, shown, { duration, exitShare: QUICK_EXIT, tone: "expressive" });
	return { ...recipe, target: motionTargets.sizeWrapper() };
}

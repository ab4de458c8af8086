//!optimize 2
import { describe, isFinite } from "../checks/errors";
import { report } from "../protect";
import type { EasingFunction } from "./easing";

const SLOPE_STEP = 1e-3;

/** The slope of a curve. It is measured inside the ends, where some curves jump. */
export function slopeOf(ease: EasingFunction, t: number): number {
	const centre = math.clamp(t, 2 * SLOPE_STEP, 1 - 2 * SLOPE_STEP);
	return (ease(centre + SLOPE_STEP) - ease(centre - SLOPE_STEP)) / (2 * SLOPE_STEP);
}

/** The bare curve behind each of the library's own easings. */
const bareCurves = setmetatable(new Map<EasingFunction, EasingFunction>(), { __mode: "k" });

/** Makes an easing for users out of a curve that cannot fail for 0 < t < 1. */
export function pinEnds(curve: EasingFunction): EasingFunction {
	const ease: EasingFunction = (t) => (t <= 0 ? 0 : t >= 1 ? 1 : curve(t));
	bareCurves.set(ease, curve);
	return ease;
}

/**
 * The curve to call on each frame, for 0 < t < 1. A user's own that throws or gives no finite number is reported once,
 * and is linear wherever it fails.
 */
export function guardEasing(ease: EasingFunction): EasingFunction {
	const bare = bareCurves.get(ease);
	if (bare) return bare;

	let reported = false;
	return (t) => {
		const [succeeded, result] = pcall(ease, t);
		if (succeeded && isFinite(result)) return result;
		if (!reported) {
			reported = true;
			report(succeeded ? `easing: expected a finite number at t = ${t}, but got ${describe(result)}` : result);
		}
		return t;
	};
}

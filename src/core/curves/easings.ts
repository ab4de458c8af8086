//!optimize 2
import { passesInRender } from "../checks/bad-data";
import { checkChoice, checkFinite, checkNonNegative, failNumber } from "../checks/errors";
import { bezierCurve } from "./bezier";
import { directionsOf, EasingDirection, EasingFunction, STYLES } from "./easing";
import { pinEnds } from "./easing-tools";

type Family = Exclude<keyof typeof STYLES, "Linear">;

function createFamilies(): Record<`${EasingDirection}${Family}`, EasingFunction> {
	const easings: Record<string, EasingFunction> = {};
	for (const [style, curve] of pairs(STYLES)) {
		if (style === "Linear") continue;
		for (const [direction, turned] of pairs(directionsOf(curve))) easings[direction + style] = pinEnds(turned);
	}
	return easings;
}

function turn(caller: string, direction: EasingDirection, curve: EasingFunction): EasingFunction {
	const directions = directionsOf(curve);
	checkChoice(caller, "direction", direction, directions);
	return pinEnds(directions[direction]);
}

function checkBezier(x1: number, y1: number, x2: number, y2: number): void {
	const caller = "Easing.bezier";
	const checkTime = (name: string, x: number): void => {
		checkFinite(caller, name, x);
		if (x < 0 || x > 1) failNumber(caller, name, "must be from 0 to 1", x);
	};
	checkTime("x1", x1);
	checkFinite(caller, "y1", y1);
	checkTime("x2", x2);
	checkFinite(caller, "y2", y2);
}

function bezier(x1: number, y1: number, x2: number, y2: number): EasingFunction {
	return pinEnds(passesInRender(checkBezier, x1, y1, x2, y2) ? bezierCurve(x1, y1, x2, y2) : STYLES.Linear);
}

function back(overshoot = 1.70158, direction: EasingDirection = "Out"): EasingFunction {
	if (!passesInRender(checkNonNegative, "Easing.back", "overshoot", overshoot)) return back(undefined, direction);
	return turn("Easing.back", direction, (t) => t * t * ((overshoot + 1) * t - overshoot));
}

function checkElastic(caller: string, amplitude: number, period: number): void {
	checkFinite(caller, "amplitude", amplitude);
	checkFinite(caller, "period", period);
	if (amplitude < 1) failNumber(caller, "amplitude", "must be 1 or more", amplitude);
	if (period <= 0 || (2 * math.pi) / period === math.huge)
		failNumber(caller, "period", "must be more than 0", period);
}

function elastic(amplitude = 1, period = 1 / 3.25, direction: EasingDirection = "Out"): EasingFunction {
	const caller = "Easing.elastic";
	if (!passesInRender(checkElastic, caller, amplitude, period)) return elastic(undefined, undefined, direction);
	const frequency = (2 * math.pi) / period;
	// The phase at which a wave of this amplitude is rising through 1.
	const phase = math.asin(1 / amplitude);
	return turn(caller, direction, (t) => amplitude * 2 ** (10 * (t - 1)) * math.sin(frequency * (t - 1) + phase));
}

/**
 * Easing functions for `runTween` and for the `easing` of a tween. Each is 0 up to t = 0, and 1 from t = 1 on.
 * The families are TweenService's, named by direction and style: `OutElastic`, `InOutQuad`.
 */
export const Easing = table.freeze({
	...createFamilies(),
	Linear: pinEnds(STYLES.Linear),
	/** 3t² - 2t³, which starts and ends at rest. */
	Smooth: pinEnds((t) => t * t * (3 - 2 * t)),
	/** 6t⁵ - 15t⁴ + 10t³, which also starts and ends with no acceleration. */
	Smoother: pinEnds((t) => t * t * t * (t * (6 * t - 15) + 10)),
	/** For a move within the screen. */
	Standard: bezier(0.4, 0, 0.2, 1),
	/** For coming onto the screen. */
	Deceleration: bezier(0, 0, 0.2, 1),
	/** For leaving the screen. */
	Acceleration: bezier(0.4, 0, 1, 1),
	/** For leaving the screen, to come back soon. */
	Sharp: bezier(0.4, 0, 0.6, 1),
	/** The cubic Bézier with these control points, as in CSS. `x1` and `x2` are from 0 to 1. */
	bezier,
	/** Back, with an overshoot of your own. The defaults give `OutBack`. */
	back,
	/** Elastic, with an amplitude of 1 or more, and a period as a share of the time. The defaults give `OutElastic`. */
	elastic,
});

import { passesInRender } from "../core/checks/bad-data";
import { checkFinite, checkNonNegative } from "../core/checks/errors";
import { checkValue } from "../core/definitions/check-value";
import type { Animatable, Codec } from "../core/values/codec";
import { codecOf } from "../core/values/codecs";
import { makeFinite } from "../core/values/make-finite";
import type { Widen } from "../core/values/widen";

const PRECISION = 0.0005;

/** The components of two values, such that a straight line leads from one to the other. */
function encodePair(codec: Codec, from: unknown, to: unknown): LuaTuple<[number[], number[]]> {
	const [start, goal] = [codec.encode(from), codec.encode(to)];
	codec.align?.(start, table.create(start.size(), 0), goal);
	return $tuple(start, goal);
}

function isWithin(caller: string, a: unknown, b: unknown, precision: number): boolean {
	if (!passesInRender(checkNonNegative, caller, "precision", precision)) precision = PRECISION;
	if (!canInterpolateMotionValue(a, b)) return a === b;
	const [left, right] = encodePair(codecOf(a, "srgb")!, a, b);
	return left.every(
		(component, index) => component === right[index] || math.abs(component - right[index]) <= precision,
	);
}

/** Whether two values are of one type, and that type animates. */
export function canInterpolateMotionValue(from: unknown, to: unknown): boolean {
	return typeOf(from) === typeOf(to) && codecOf(from) !== undefined;
}

/** The value at `alpha` of the way, as a linear tween gives it. `alpha` is clamped to 0..1. */
export function interpolateMotionValue<T extends Animatable>(from: T, to: NoInfer<Widen<T>>, alpha: number): Widen<T> {
	const caller = "interpolateMotionValue";
	const hasFrom = passesInRender(checkValue, caller, "from", from, from);
	const hasTo = passesInRender(checkValue, caller, "to", to, from);
	const hasAlpha = passesInRender(checkFinite, caller, "alpha", alpha);
	if (!hasFrom) return hasTo ? to : makeFinite(to);
	if (!hasTo || !hasAlpha || alpha <= 0) return from as Widen<T>;
	if (alpha >= 1) return to;

	const codec = codecOf(from)!;
	const [start, goal] = encodePair(codec, from, to);
	return codec.decode(start.map((component, index) => component + (goal[index] - component) * alpha)) as Widen<T>;
}

/** Whether no component of two values differs by more than `precision`. Types that do not animate must be equal. */
export function areMotionValuesEqual(a: unknown, b: unknown, precision = PRECISION): boolean {
	return isWithin("areMotionValuesEqual", a, b, precision);
}

/** Whether a value is within `precision` of its target, as `areMotionValuesEqual` measures it. */
export function isMotionValueSettled(current: unknown, target: unknown, precision = PRECISION): boolean {
	return isWithin("isMotionValueSettled", current, target, precision);
}

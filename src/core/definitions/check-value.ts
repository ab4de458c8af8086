//!optimize 2
import { failData } from "../checks/bad-data";
import { checkChoice, checkNonNegative, describe, fail, withArticle } from "../checks/errors";
import { codecOf, encodeTarget } from "../values/codecs";
import { COLOR_SPACES, ColorSpace } from "../values/color-spaces";

/** What springs and tweens have in common. */
export interface MoveOptions<T> {
	/** Where the move begins, once any delay is over. @default wherever the value is */
	readonly start?: T;
	/** Seconds before the move takes the value over. @default 0 */
	readonly delay?: number;
	/** Where colours are mixed. @default "oklab" */
	readonly colorSpace?: ColorSpace;
}

/** Checks that a value can be animated, is finite, and is of the same type as `like`. */
export function checkValue(caller: string, name: string, value: unknown, like: unknown = value): void {
	if (typeIs(value, "number") && typeIs(like, "number")) {
		if (value - value !== 0) failData(caller, name, "must be finite", describe(value));
		return;
	}
	if (typeOf(value) !== typeOf(like)) {
		fail(caller, `${name} must be ${withArticle(typeOf(like))}, but is ${describe(value)}`);
	}

	const codec = codecOf(value);
	if (codec === undefined) fail(caller, `${name} must be of a type that can be animated, but is ${describe(value)}`);
	for (const component of encodeTarget(codec, value)) {
		if (component - component !== 0) failData(caller, name, "must be finite", `${typeOf(value)}(${value})`);
	}
}

export function checkMoveOptions(caller: string, options: MoveOptions<unknown>, like: unknown): void {
	if (options.start !== undefined) checkValue(caller, "start", options.start, like);
	if (options.delay !== undefined) checkNonNegative(caller, "delay", options.delay);
	if (options.colorSpace !== undefined) checkChoice(caller, "colorSpace", options.colorSpace, COLOR_SPACES);
}

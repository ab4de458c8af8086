//!optimize 2
import { mustNotThrow } from "../checks/bad-data";
import { checkNonNegative, checkOptions, checkType, fail } from "../checks/errors";
import type { EasingFunction } from "../curves/easing";
import { timingOf } from "../curves/timing";
import type { Animatable } from "../values/codec";
import type { Widen } from "../values/widen";
import { checkMoveOptions, checkValue, MoveOptions } from "./check-value";
import { makeDefinition, makeFlawed } from "./make-definition";
import { readMove } from "./omit-false";

/** The settings of a tween, apart from its target. */
export interface TweenOptions<T> extends MoveOptions<T> {
	/** The time, curve, repeats, reversal and delay of each cycle, as TweenService reads them. */
	readonly info?: TweenInfo;
	/** A start value that already shows during the delay. */
	readonly startImmediate?: T;
	/** A curve to use in place of the style and direction of `info`. */
	readonly easing?: EasingFunction;
}

/** What `Tween` returns. */
export interface TweenDefinition<T = unknown> extends TweenOptions<T> {
	readonly kind: "tween";
	readonly target: T;
	readonly info: TweenInfo;
}

export const TWEEN_OPTIONS = new Set(["target", "info", "start", "startImmediate", "easing", "delay", "colorSpace"]);

/** Checks `options` against a valid `target`, and takes the settings that it leaves out from `fallback`. */
export function defineTween<T>(
	caller: string,
	target: T,
	options: TweenOptions<T>,
	fallback: TweenOptions<unknown>,
): TweenDefinition<T> {
	const { startImmediate } = options;
	const info = options.info ?? fallback.info;
	const easing = options.easing ?? fallback.easing;
	checkMoveOptions(caller, options, target);
	if (startImmediate !== undefined) checkValue(caller, "startImmediate", startImmediate, target);
	checkType(caller, "info", info, "TweenInfo");
	const { leg, delay, ease } = timingOf(info);
	checkNonNegative(caller, "info.Time", leg);
	checkNonNegative(caller, "info.DelayTime", delay);
	if (easing !== undefined) checkType(caller, "easing", easing, "function");
	else if (ease === undefined) fail(caller, `${info.EasingStyle} has no curve; give an easing function`);
	return {
		kind: "tween",
		target,
		info,
		start: options.start,
		startImmediate,
		easing,
		delay: options.delay,
		colorSpace: options.colorSpace ?? fallback.colorSpace,
	};
}

function buildTween(config: TweenOptions<unknown> & { readonly target: unknown }): TweenDefinition {
	checkValue("Tween", "target", config.target);
	return defineTween("Tween", config.target, config, config);
}

/**
 * Describes a tween to `target`.
 *
 * @example
 * const FADE = Tween({ target: 1, info: new TweenInfo(0.2) });
 */
export function Tween<T extends Animatable>(
	config: { readonly target: T; readonly info: TweenInfo } & TweenOptions<NoInfer<Widen<T>>>,
): TweenDefinition<Widen<T>> {
	checkOptions("Tween", config, TWEEN_OPTIONS, "tween");
	const options = readMove(config);
	if (options.target === undefined) return makeFlawed("tween", options, "target");
	if (options.info === undefined && mustNotThrow()) return makeFlawed("tween", options, "info");
	return makeDefinition("tween", options, buildTween) as TweenDefinition<Widen<T>>;
}

import { checkChoice, checkNonNegative, failNumber, isFinite } from "../core/checks/errors";
import { booleanRule, checkNames, Rules } from "../core/checks/rules";
import { directionsOf, EasingDirection, EasingFunction, STYLES } from "../core/curves/easing";
import { Easing } from "../core/curves/easings";
import { defineTween, TweenOptions } from "../core/definitions/tween";
import type { Animatable } from "../core/values/codec";
import type { Widen } from "../core/values/widen";
import { AtomAnimator, MaybeGetter, MotionGetter } from "./atom-animator";

/** The name of one of TweenService's styles, or "Smooth". */
export type TweenStyle = keyof typeof STYLES | "Smooth";

/** The options of `tween`. One that changes applies from the next goal on. */
export interface TweenSettings {
	/** Seconds of one way. @default 1 */
	readonly duration?: MaybeGetter<number>;
	/** Seconds to wait before each cycle. @default 0 */
	readonly delay?: MaybeGetter<number>;
	/** @default "Linear" */
	readonly style?: MaybeGetter<TweenStyle>;
	/** "Linear" and "Smooth" are the same in every direction. @default "In" */
	readonly direction?: MaybeGetter<EasingDirection>;
	/** Whether each cycle goes out and back. @default false */
	readonly reverses?: MaybeGetter<boolean>;
	/** Cycles after the first. A negative count goes on until the next goal. @default 0 */
	readonly repeats?: MaybeGetter<number>;
}

const CALLER = "tween";
const STYLE_NAMES = { ...STYLES, Smooth: true };
const DIRECTIONS = directionsOf(STYLES.Linear);

/** TweenInfo holds the count as an int32. */
const MAX_REPEATS = 2 ** 31 - 1;

/** The settings, with each getter read. */
type Settings = { readonly [Name in keyof TweenSettings]: Exclude<TweenSettings[Name], Callback> };

const RULES: Rules<Settings> = {
	duration: checkNonNegative,
	delay: checkNonNegative,
	style: (caller, name, value) => checkChoice(caller, name, value, STYLE_NAMES),
	direction: (caller, name, value) => checkChoice(caller, name, value, DIRECTIONS),
	reverses: booleanRule,
	repeats: (caller, name, value) => {
		if (!isFinite(value) || value % 1 !== 0) failNumber(caller, name, "must be a whole number", value);
	},
};

function toOptions(settings: Settings): TweenOptions<unknown> {
	const { duration = 1, delay = 0, style = "Linear", direction = "In", reverses = false, repeats = 0 } = settings;
	const easing: EasingFunction =
		Easing[style === "Linear" || style === "Smooth" ? style : (`${direction}${style}` as const)];
	const count = math.clamp(repeats, -1, MAX_REPEATS);
	return {
		easing,
		info: new TweenInfo(duration, Enum.EasingStyle.Linear, Enum.EasingDirection.In, count, reverses, delay),
	};
}

/**
 * A Charm getter that starts on `goal`, and tweens to each new goal from its current value.
 *
 * @example
 * const shownHealth = tween(health, { duration: 0.3, style: "Quad", direction: "Out" });
 */
export function tween<T extends Animatable>(goal: () => T, settings: TweenSettings = {}): MotionGetter<Widen<T>> {
	checkNames(CALLER, settings, RULES);
	const animator = new AtomAnimator(CALLER, goal);
	return animator.follow<Settings>(settings, RULES, (latest, isNewGoal) => {
		if (!isNewGoal) return;
		const options = toOptions(latest);
		const definition = defineTween(CALLER, animator.goal, options, options);
		// Otherwise the last move would run on through the delay.
		animator.halt();
		animator.play(definition);
	}) as MotionGetter<Widen<T>>;
}

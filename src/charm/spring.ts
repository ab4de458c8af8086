import { checkNonNegative, fail } from "../core/checks/errors";
import { checkNames } from "../core/checks/rules";
import { checkValue } from "../core/definitions/check-value";
import { defineSpring, SpringOptions } from "../core/definitions/spring";
import { checkBounce, SHORTEST_DURATION, speedOf } from "../core/definitions/spring-timing";
import type { Animatable } from "../core/values/codec";
import type { Widen } from "../core/values/widen";
import { AtomAnimator, isGetter, MaybeGetter, MotionGetter } from "./atom-animator";

/** What `spring` returns. Velocities are changes per second, of the value's own type. */
export interface SpringGetter<T> extends MotionGetter<T> {
	/** Adds to the velocity. */
	readonly impulse: (velocity: T) => void;
	/** Jumps to a value, and keeps the velocity and the goal. */
	readonly setPosition: (position: T) => void;
	/** Replaces the velocity. */
	readonly setVelocity: (velocity: T) => void;
}

const CALLER = "spring";

/** A spring by its feel. Each is read as a `Spring`'s option of that name is. */
export interface SpringSettings {
	/** About how many seconds it takes to get there: the same as `period`. @default 1 */
	readonly duration?: MaybeGetter<number>;
	/** 0 does not overshoot, and 1 swings for ever. `damping` is 1 - bounce. @default 0 */
	readonly bounce?: MaybeGetter<number>;
}

interface Tuning {
	readonly period?: number;
	readonly damping?: number;
	readonly duration?: number;
	readonly bounce?: number;
}

const TIMING_RULES = { duration: checkNonNegative, bounce: checkBounce };
const RULES = { period: checkNonNegative, damping: checkNonNegative, ...TIMING_RULES };

function toTuning({ period = 1, duration = period, bounce = 0, damping = 1 - bounce }: Tuning): SpringOptions<unknown> {
	return { speed: speedOf(duration), damper: duration < SHORTEST_DURATION ? 1 : damping };
}

function readSources(second: unknown, damping: unknown): { [Name in keyof Tuning]: MaybeGetter<number> } {
	if (!typeIs(second, "table") || isGetter(second)) return { period: second as number, damping: damping as number };
	checkNames(CALLER, second, TIMING_RULES);
	if (damping !== undefined)
		fail(CALLER, "got both settings and damping; give period and damping, or duration and bounce");
	return second;
}

/**
 * A Charm getter that starts on `goal`, and follows it on a spring.
 *
 * @param period The seconds of one undamped cycle: 1 by default.
 * @param damping The damping ratio: below 1 it overshoots, above 1 it creeps. 1 by default.
 * @example
 * const recoil = spring(() => Vector3.zero, 0.3, 0.6);
 * recoil.impulse(new Vector3(0, 4, 0));
 */
export function spring<T extends Animatable>(
	goal: () => T,
	period?: MaybeGetter<number>,
	damping?: MaybeGetter<number>,
): SpringGetter<Widen<T>>;
/** The same, by `duration` and `bounce`. */
export function spring<T extends Animatable>(goal: () => T, settings: SpringSettings): SpringGetter<Widen<T>>;
export function spring<T extends Animatable>(
	goal: () => T,
	second?: unknown,
	damping?: unknown,
): SpringGetter<Widen<T>> {
	const sources = readSources(second, damping);
	const animator = new AtomAnimator(CALLER, goal);
	let tuning: SpringOptions<unknown> = {};

	const motion = animator.follow<Tuning>(sources, RULES, (settings, isNewGoal) => {
		const latest = toTuning(settings);
		const isRetuned = latest.speed !== tuning.speed || latest.damper !== tuning.damper;
		tuning = latest;
		if (!isNewGoal && !(isRetuned && animator.isMoving())) return;
		animator.play(defineSpring(CALLER, animator.goal, tuning, tuning));
	}) as MotionGetter<unknown> & Partial<Writable<SpringGetter<unknown>>>;

	function push(caller: string, force: unknown, fromRest: boolean): void {
		checkValue(caller, "velocity", force, animator.goal);
		const definition = defineSpring(caller, animator.goal, { force }, tuning);
		if (fromRest) animator.halt();
		animator.play(definition);
	}

	motion.impulse = (velocity) => push("spring.impulse", velocity, false);
	motion.setVelocity = (velocity) => push("spring.setVelocity", velocity, true);
	motion.setPosition = (start) => {
		checkValue("spring.setPosition", "position", start, animator.goal);
		animator.play(defineSpring(CALLER, animator.goal, { start }, tuning));
	};
	return motion as MotionGetter<unknown> as SpringGetter<Widen<T>>;
}

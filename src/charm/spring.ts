import { checkNonNegative } from "../core/checks/errors";
import { checkValue } from "../core/definitions/check-value";
import { defineSpring, SpringOptions } from "../core/definitions/spring";
import type { Animatable } from "../core/values/codec";
import type { Widen } from "../core/values/widen";
import { AtomAnimator, MaybeGetter, MotionGetter } from "./atom-animator";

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

/** Seconds. A shorter period, such as 0, could not be seen to swing, and its frequency could overflow. */
const SHORTEST_PERIOD = 1e-6;

interface Tuning {
	readonly period: number;
	readonly damping: number;
}

const RULES = { period: checkNonNegative, damping: checkNonNegative };

function toTuning({ period = 1, damping = 1 }: Partial<Tuning>): SpringOptions<unknown> {
	const speed = (2 * math.pi) / math.max(period, SHORTEST_PERIOD);
	return { speed, damper: period < SHORTEST_PERIOD ? 1 : damping };
}

/**
 * A Charm getter that starts on `goal`, and follows it on a spring.
 *
 * @param period The seconds of one undamped cycle.
 * @param damping The damping ratio: below 1 it overshoots, above 1 it creeps.
 * @example
 * const recoil = spring(() => Vector3.zero, 0.3, 0.6);
 * recoil.impulse(new Vector3(0, 4, 0));
 */
export function spring<T extends Animatable>(
	goal: () => T,
	period: MaybeGetter<number> = 1,
	damping: MaybeGetter<number> = 1,
): SpringGetter<Widen<T>> {
	const animator = new AtomAnimator(CALLER, goal);
	let tuning: SpringOptions<unknown> = {};

	const motion = animator.follow<Tuning>({ period, damping }, RULES, (settings, isNewGoal) => {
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

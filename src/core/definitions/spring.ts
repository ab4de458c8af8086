//!optimize 2
import { checkNonNegative, checkOptions, describe, fail } from "../checks/errors";
import type { Animatable } from "../values/codec";
import { codecOf } from "../values/codecs";
import type { Widen } from "../values/widen";
import { checkMoveOptions, checkValue, MoveOptions } from "./check-value";
import { makeDefinition, makeFlawed } from "./make-definition";
import { readMove } from "./omit-false";

/** The settings of a spring, apart from its target. */
export interface SpringOptions<T> extends MoveOptions<T> {
	/** The angular frequency, in radians per second. With a damper of 1 it rests in 10 / speed seconds. @default 10 */
	readonly speed?: number;
	/** The damping ratio: below 1 it overshoots, above 1 it creeps. @default 1 */
	readonly damper?: number;
	/** A velocity to add when the move begins, as a change per second. */
	readonly force?: T;
}

/** What `Spring` returns. */
export interface SpringDefinition<T = unknown> extends SpringOptions<T> {
	readonly kind: "spring";
	readonly target: T;
	readonly speed: number;
	readonly damper: number;
}

export const SPRING_OPTIONS = new Set(["target", "start", "speed", "damper", "force", "delay", "colorSpace"]);

/** Checks `options` against a valid `target`, and takes the settings that it leaves out from `fallback`. */
export function defineSpring<T>(
	caller: string,
	target: T,
	options: SpringOptions<T>,
	fallback: SpringOptions<unknown>,
): SpringDefinition<T> {
	const { speed, damper, force } = options;
	checkMoveOptions(caller, options, target);
	if (speed !== undefined) checkNonNegative(caller, "speed", speed);
	if (damper !== undefined) checkNonNegative(caller, "damper", damper);
	if (force !== undefined) {
		checkValue(caller, "force", force, target);
		if (codecOf(force)!.encodeRate === undefined) fail(caller, `${describe(force)} cannot be given a force`);
	}
	return {
		kind: "spring",
		target,
		start: options.start,
		speed: speed ?? fallback.speed ?? 10,
		damper: damper ?? fallback.damper ?? 1,
		force,
		delay: options.delay,
		colorSpace: options.colorSpace ?? fallback.colorSpace,
	};
}

function buildSpring(config: SpringOptions<unknown> & { readonly target: unknown }): SpringDefinition {
	checkValue("Spring", "target", config.target);
	return defineSpring("Spring", config.target, config, config);
}

/**
 * Describes a spring to `target`. It keeps the velocity that the value has when it takes over.
 *
 * @example
 * const POP = Spring({ target: 1, speed: 20, damper: 0.6 });
 */
export function Spring<T extends Animatable>(
	config: { readonly target: T } & SpringOptions<NoInfer<Widen<T>>>,
): SpringDefinition<Widen<T>> {
	checkOptions("Spring", config, SPRING_OPTIONS, "spring");
	const options = readMove(config);
	if (options.target === undefined) return makeFlawed("spring", options, "target");
	return makeDefinition("spring", options, buildSpring) as SpringDefinition<Widen<T>>;
}

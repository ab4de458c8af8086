//!optimize 2
import { checkOptions, describe, fail } from "../checks/errors";
import type { Animatable } from "../values/codec";
import { codecOf } from "../values/codecs";
import type { Widen } from "../values/widen";
import { checkMoveOptions, checkValue, MoveOptions } from "./check-value";
import { makeDefinition, makeFlawed } from "./make-definition";
import { readMove } from "./omit-false";
import { readTuning, SpringTiming, SpringTuning } from "./spring-timing";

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

const SPEED = 10;
const DAMPER = 1;

export const SPRING_OPTIONS = new Set([
	"target",
	"start",
	"speed",
	"damper",
	"duration",
	"bounce",
	"force",
	"delay",
	"colorSpace",
]);

/** Checks `options` against a valid `target`, and takes the settings that it leaves out from `fallback`. */
export function defineSpring<T>(
	caller: string,
	target: T,
	options: SpringOptions<T> & SpringTuning,
	fallback: SpringOptions<unknown>,
): SpringDefinition<T> {
	const { force } = options;
	checkMoveOptions(caller, options, target);
	const [speed, damper] = readTuning(caller, options);
	if (force !== undefined) {
		checkValue(caller, "force", force, target);
		if (codecOf(force)!.encodeRate === undefined) fail(caller, `${describe(force)} cannot be given a force`);
	}
	return {
		kind: "spring",
		target,
		start: options.start,
		speed: speed ?? fallback.speed ?? SPEED,
		damper: damper ?? fallback.damper ?? DAMPER,
		force,
		delay: options.delay,
		colorSpace: options.colorSpace ?? fallback.colorSpace,
	};
}

function buildSpring(config: SpringOptions<unknown> & { readonly target: unknown }): SpringDefinition {
	checkValue("Spring", "target", config.target);
	return defineSpring("Spring", config.target, config, config);
}

/** Whether a config has only a target, a speed and a damper, all good numbers, and so needs no other check. */
function isPlain(config: unknown): boolean {
	if (!typeIs(config, "table")) return false;
	for (const [name, value] of config as Map<string, unknown>) {
		if (!typeIs(value, "number") || value - value !== 0) return false;
		if (name !== "target" && (value < 0 || (name !== "speed" && name !== "damper"))) return false;
	}
	return (config as { target?: unknown }).target !== undefined;
}

/**
 * Describes a spring to `target`. It keeps the velocity that the value has when it takes over.
 *
 * @example
 * const POP = Spring({ target: 1, speed: 20, damper: 0.6 });
 * const SLIDE = Spring({ target: 1, duration: 0.3, bounce: 0.2 });
 */
export function Spring<T extends Animatable>(
	config: { readonly target: T } & SpringOptions<NoInfer<Widen<T>>> & SpringTiming,
): SpringDefinition<Widen<T>> {
	// Inline states call this on every render.
	if (isPlain(config)) {
		const { target, speed = SPEED, damper = DAMPER } = config as SpringOptions<unknown> & { target: unknown };
		return table.freeze({ kind: "spring", target, speed, damper }) as SpringDefinition<Widen<T>>;
	}
	checkOptions("Spring", config, SPRING_OPTIONS, "spring");
	const options = readMove<{ readonly target: unknown }>(config);
	if (options.target === undefined) return makeFlawed("spring", options, "target");
	return makeDefinition("spring", options, buildSpring) as SpringDefinition<Widen<T>>;
}

import { raise } from "../checks/bad-data";
import { checkNonNegative, checkOptions, describe, fail, listKeys } from "../checks/errors";
import { codecOf } from "../values/codecs";
import type { Widen } from "../values/widen";
import { checkMoveOptions, checkValue, MoveOptions } from "./check-value";
import { makeDefinition } from "./make-definition";
import { omitFalse } from "./omit-false";

/** The types that can coast. */
export type Decayable = number | UDim | UDim2 | Vector2 | Vector3;

// Taken from a method, so that a definition for one type still counts as a definition for any.
type SnapFunction<T> = { resolve(this: void, rest: T): T }["resolve"];

/** The settings of a decay, apart from its velocity. */
export interface DecayOptions<T> extends Omit<MoveOptions<T>, "colorSpace"> {
	/** The least that each component may rest at. */
	readonly min?: T;
	/** The most that each component may rest at. */
	readonly max?: T;
	/** Where it may rest: on a grid of this size, on the nearest of these values, or where this function says. */
	readonly snap?: T | readonly T[] | SnapFunction<T>;
	/** Seconds in which it loses 63% of its speed. Left alone, it coasts for velocity times this. @default 0.325 */
	readonly timeConstant?: number;
}

/** What `Decay` returns. */
export interface DecayDefinition<T = unknown> extends DecayOptions<T> {
	readonly kind: "decay";
	readonly velocity: T;
	readonly timeConstant: number;
}

const CALLER = "Decay";
const OPTIONS = new Set(["velocity", "min", "max", "snap", "timeConstant", "start", "delay"]);
const TYPES = new Set<string>(["number", "UDim", "UDim2", "Vector2", "Vector3"]);

function failOption(name: string, demand: string): never {
	raise({ caller: CALLER, name, problem: `${name} ${demand}`, detail: "" });
}

function checkBounds(min: unknown, max: unknown, like: unknown): void {
	if (min !== undefined) checkValue(CALLER, "min", min, like);
	if (max !== undefined) checkValue(CALLER, "max", max, like);
	if (min === undefined || max === undefined) return;
	const { encode } = codecOf(like)!;
	const highs = encode(max);
	if (encode(min).every((low, index) => low <= highs[index])) return;
	raise({ caller: CALLER, name: "bounds", problem: "min", detail: ` (${min}) is above max (${max})` });
}

function buildDecay(config: DecayOptions<unknown> & { readonly velocity: unknown }): DecayDefinition {
	const { velocity, timeConstant = 0.325 } = config;
	let snap: unknown = config.snap;
	if (!TYPES.has(typeOf(velocity))) {
		fail(CALLER, `velocity must be of one of the types ${listKeys(TYPES)}, but is ${describe(velocity)}`);
	}
	checkValue(CALLER, "velocity", velocity);
	checkMoveOptions(CALLER, config, velocity);
	checkBounds(config.min, config.max, velocity);
	checkNonNegative(CALLER, "timeConstant", timeConstant);
	if (timeConstant === 0) failOption("timeConstant", "must be above 0");

	if (typeIs(snap, "table")) {
		const points = [...(snap as defined[])];
		if (points.isEmpty()) failOption("snap", "must list at least one value");
		points.forEach((point, index) => checkValue(CALLER, `snap point ${index + 1}`, point, velocity));
		snap = points;
	} else if (snap !== undefined && !typeIs(snap, "function")) {
		checkValue(CALLER, "snap", snap, velocity);
	}
	return { ...config, kind: "decay", timeConstant, snap };
}

/**
 * Describes coasting to a halt from `velocity`, a change per second, as a flicked list does.
 *
 * @example
 * const fling = Decay({ velocity: 900, min: 0, max: 600, snap: 200 });
 */
export function Decay<T extends Decayable>(
	config: { readonly velocity: T } & DecayOptions<NoInfer<Widen<T>>>,
): DecayDefinition<Widen<T>> {
	checkOptions(CALLER, config, OPTIONS, "decay");
	return makeDefinition("decay", omitFalse(config, config.velocity), buildDecay) as DecayDefinition<Widen<T>>;
}

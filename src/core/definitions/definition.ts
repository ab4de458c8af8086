import type { DecayDefinition } from "./decay";
import type { KeyframesDefinition } from "./keyframes";
import type { SnapDefinition } from "./snap";
import type { SpringDefinition } from "./spring";
import type { TweenDefinition } from "./tween";

/** A definition that heads for a target from wherever the value is. */
export type MoveDefinition<T = unknown> = SpringDefinition<T> | TweenDefinition<T>;

/** How one value moves: plain data, made by `Spring`, `Tween`, `Keyframes`, `Decay` or `Snap`. */
export type Definition<T = unknown> =
	MoveDefinition<T> | KeyframesDefinition<T> | DecayDefinition<T> | SnapDefinition<T>;

const KINDS = new Set<unknown>(["spring", "tween", "keyframes", "decay", "snap"] satisfies Array<Definition["kind"]>);

export function isDefinition(value: unknown): value is Definition {
	return typeIs(value, "table") && KINDS.has((value as Partial<Definition>).kind);
}

/** A value of the type that a definition moves: its end, unless it is a decay. */
export function sampleOf(definition: Definition): unknown {
	if (definition.kind === "keyframes") return definition.values[(definition.values as readonly defined[]).size() - 1];
	return definition.kind === "decay" ? definition.velocity : definition.target;
}

import type { Binding } from "@rbxts/react";
import type { Widen } from "../core/definitions/definition";
import { checkOptions, checkType } from "../core/errors";
import type { Playback, PlayOptions } from "../core/playback";
import type { AnimationState } from "../core/state";
import { Group, GROUP_CALLER, States } from "./internal/group";
import { usePlayer } from "./internal/player";
import { PresenceStates, useAutomaticStates } from "./internal/use-automatic-states";
import { useConstant } from "./internal/use-constant";
import type { PolicyOptions } from "./use-motion-policy";

/** The third argument of `useGroupAnimation`. */
export interface GroupOptions<Name extends string = string> extends PolicyOptions {
	/** A state to play on mount and whenever it changes. @default that of the enclosing `AnimationGroup` */
	readonly state?: Name;
	/** States to play as the enclosing `DynamicList` child comes and goes. It calls `destroy` after the exit. */
	readonly presence?: PresenceStates<Name>;
}

/** A binding for each default. */
export type GroupBindings<Defaults> = { readonly [Key in keyof Defaults]: Binding<Widen<Defaults[Key]>> };

/** Plays a state. `true` is short for `{ immediate: true }`. */
export type PlayAnimation<Name extends string> = (state: Name, options?: boolean | PlayOptions) => Playback;

const GROUP_OPTIONS = new Set(["state", "presence", "essential"]);

/**
 * Animates a set of values between named states. The three results never change.
 *
 * @param states Read on each play, so they may depend on props.
 * @param defaults The values' names, types and first values. Read once.
 * @example
 * const [values, playAnimation] = useGroupAnimation(
 * 	{
 * 		enable: useAnimation({ scale: Spring({ target: 1 }) }),
 * 		disable: useAnimation({ scale: Spring({ target: 0 }) }),
 * 	},
 * 	{ scale: 0 },
 * );
 */
export function useGroupAnimation<Name extends string, Defaults extends object>(
	states: Readonly<Record<Name, AnimationState<NoInfer<Defaults>>>>,
	defaults: Defaults,
	options: GroupOptions<NoInfer<Name>> = {},
): LuaTuple<[bindings: GroupBindings<Defaults>, playAnimation: PlayAnimation<Name>, stop: () => void]> {
	checkType(GROUP_CALLER, "states", states, "table");
	checkOptions(GROUP_CALLER, options, GROUP_OPTIONS);

	const group = useConstant(() => new Group(defaults));
	group.states = states as unknown as States;
	group.defaults = defaults;
	usePlayer(group.player, options.essential);
	useAutomaticStates(group, options.state, options.presence);

	return $tuple(group.bindings as GroupBindings<Defaults>, group.play, group.player.stop);
}

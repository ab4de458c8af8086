import { Binding, useLayoutEffect, useMemo } from "@rbxts/react";
import type { Definition } from "../../core/definitions/definition";
import { Snap } from "../../core/definitions/snap";
import type { AnimationState } from "../../core/state";
import { useAnimation } from "../../hooks/use-animation";
import { useGroupAnimation } from "../../hooks/use-group-animation";
import { useMotionPolicy } from "../../hooks/use-motion-policy";
import { defineStep } from "../../recipes/presence-recipe";
import { isTransparency } from "../../recipes/target-contract";
import { useConstant } from "../../runtime/use-constant";
import type { Entrance } from "./entrances";
import { FRAME_VALUES, getNeutral, readTracks, Track, Transition } from "./transition";

/** The values of a transition as it plays. A `MotionFrame` shows the first four. */
export interface Motion {
	readonly isPresent: boolean;
	readonly offset: Binding<UDim2>;
	readonly scale: Binding<number>;
	readonly fade: Binding<number>;
	/** The panel's own properties that it animates, as a part's `overrides`. */
	readonly panelProps: object;
	readonly entrance: Entrance;
}

type Values = Record<string, defined>;
type States = Record<"initial" | "reveal" | "exit", AnimationState<Values>>;

type Tracks = ReadonlyMap<string, Track>;

/**
 * Under reduced motion, all but the fades stay where they rest.
 * @param mounted The tracks on mount, which settle the keys.
 */
function describeStates(transition: Transition, tracks: Tracks, mounted: Tracks, isReduced: boolean): [Values, States] {
	const starts: Values = {};
	const [initial, reveal, exit]: Record<string, Definition>[] = [{}, {}, {}];
	for (const [key, first] of mounted) {
		const track = tracks.get(key) ?? { rest: getNeutral(key) };
		const rest = (track.rest ?? first.rest)!;
		const isNamed = (track.initial ?? track.reveal ?? track.exit) !== undefined;
		const moves = isNamed && (!isReduced || isTransparency(key));
		starts[key] = moves ? (track.initial ?? rest) : rest;
		initial[key] = Snap({ target: starts[key] });
		reveal[key] = moves ? defineStep("reveal", track.reveal ?? rest, transition.reveal?.intent) : initial[key];
		if (moves && track.exit !== undefined) exit[key] = defineStep("exit", track.exit, transition.exit?.intent);
	}
	const states = { initial: useAnimation(initial), reveal: useAnimation(reveal), exit: useAnimation(exit) };
	return [starts, states as unknown as States];
}

/**
 * Plays a checked transition in or out, turning round from where it is. Inside `useExit` or a `DynamicList`, pass `!remove` and
 * `destroy` from `usePresence`. Which of the panel's own properties it animates is settled on mount.
 */
export function useTransition(
	transition: Transition,
	isPresent: boolean,
	onExited: () => void,
	skipsEntrance = false,
): Motion {
	const isReduced = useMotionPolicy().mode === "reduced";
	const tracks = useMemo(() => readTracks(transition), [transition]);
	const mounted = useConstant(() => tracks);
	const [starts, states] = useMemo(() => describeStates(transition, tracks, mounted, isReduced), [tracks, isReduced]);
	const [bindings, play] = useGroupAnimation(states, starts);

	const latest = useConstant((): Entrance & { onExited: () => void; hasExited: boolean } => ({
		onExited,
		hasExited: !isPresent,
	}));
	latest.onExited = onExited;
	useLayoutEffect(() => {
		if (latest.hasExited) play("initial", true);
		if (isPresent) {
			latest.hasExited = false;
			latest.reveal = play("reveal", skipsEntrance);
		} else if (!latest.hasExited) {
			return play("exit").onEnd((finished) => {
				if (!finished) return;
				latest.hasExited = true;
				latest.onExited();
			});
		}
	}, [isPresent]);
	// What mounts in the middle of an exit has nothing to play, and must not hold that exit for ever.
	useLayoutEffect(() => {
		if (latest.hasExited) onExited();
	}, [onExited]);

	const panelProps = useConstant(() => {
		const props = new Map<string, unknown>();
		for (const [key, binding] of pairs(bindings)) if (!FRAME_VALUES.has(key)) props.set(key, binding);
		props.set("restSize", mounted.get("Size")?.rest);
		return props;
	});
	const { Position, Scale, GroupTransparency } = bindings as Record<string, Binding<never>>;
	return { isPresent, offset: Position, scale: Scale, fade: GroupTransparency, panelProps, entrance: latest };
}

import { Binding, useLayoutEffect } from "@rbxts/react";
import type { Definition } from "../../core/definitions/definition";
import { Snap } from "../../core/definitions/snap";
import type { AnimationState } from "../../core/state";
import { useAnimation } from "../../hooks/use-animation";
import { useGroupAnimation } from "../../hooks/use-group-animation";
import { useMotionPolicy } from "../../hooks/use-motion-policy";
import { defineStep, getSteps } from "../../recipes/presence-recipe";
import { isTransparency } from "../../recipes/target-contract";
import { useConstant } from "../../runtime/use-constant";
import type { Entrance } from "./entrances";
import { FRAME_VALUES, getRest, Transition } from "./transition";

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

function getKeys(transition: Transition): Set<string> {
	const keys = table.clone(FRAME_VALUES);
	for (const values of getSteps(transition)) for (const [key] of values) keys.add(key);
	return keys;
}

/** Under reduced motion, all but the fades stay where they rest. */
function describeStates(transition: Transition, fallbacks: Values, isReduced: boolean): [Values, States] {
	const [initialValues, revealValues, exitValues] = getSteps(transition);
	const starts: Values = {};
	const [initial, reveal, exit]: Record<string, Definition>[] = [{}, {}, {}];
	for (const [key, fallback] of pairs(fallbacks)) {
		const rest = (getRest(transition, key) ?? fallback) as defined;
		const isNamed = initialValues.has(key) || revealValues.has(key) || exitValues.has(key);
		const moves = isNamed && (!isReduced || isTransparency(key));
		starts[key] = moves ? ((initialValues.get(key) as defined | undefined) ?? rest) : rest;
		initial[key] = Snap({ target: starts[key] });
		reveal[key] = moves
			? defineStep("reveal", revealValues.get(key) ?? rest, transition.reveal?.intent)
			: initial[key];
		if (moves && exitValues.has(key)) exit[key] = defineStep("exit", exitValues.get(key), transition.exit?.intent);
	}
	const states = { initial: useAnimation(initial), reveal: useAnimation(reveal), exit: useAnimation(exit) };
	return [starts, states as unknown as States];
}

/**
 * Plays a checked transition in or out, turning round from where it is. In a `DynamicList`, pass `!remove` and
 * `destroy` from `usePresence`. Which of the panel's own properties it animates is settled on mount.
 */
export function useTransition(transition: Transition, isPresent: boolean, onExited: () => void): Motion {
	const isReduced = useMotionPolicy().mode === "reduced";
	const rests = useConstant(() => {
		const values: Values = {};
		for (const key of getKeys(transition)) values[key] = getRest(transition, key) as defined;
		return values;
	});
	const [starts, states] = describeStates(transition, rests, isReduced);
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
			latest.reveal = play("reveal");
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
		props.set("restSize", rests.Size);
		return props;
	});
	const { Position, Scale, GroupTransparency } = bindings as Record<string, Binding<never>>;
	return { isPresent, offset: Position, scale: Scale, fade: GroupTransparency, panelProps, entrance: latest };
}

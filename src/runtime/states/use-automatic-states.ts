import { useLayoutEffect } from "@rbxts/react";
import { checkOptions } from "../../core/checks/errors";
import { useHandshake } from "../contexts/presence";
import { GROUP_CALLER, GroupAnimator } from "./group-animator";
import { useDirection, useMembership } from "./use-membership";

/** The states that a group plays as its list child comes and goes. */
export interface PresenceStates<Name extends string = string> {
	/** Played on mount, and on a return during the exit. */
	readonly enter?: Name;
	/** Played on removal. The child stays mounted until it has ended. */
	readonly exit?: Name;
}

const PRESENCE_OPTIONS = new Set(["enter", "exit"]);

/** Plays the states that nobody calls for: the `state` option, those for presence, and an `AnimationGroup`'s. */
export function useAutomaticStates(group: GroupAnimator, state?: string, presence?: PresenceStates): void {
	if (presence !== undefined) checkOptions(GROUP_CALLER, presence, PRESENCE_OPTIONS);
	if (state !== undefined) group.findState(state);
	if (presence?.enter !== undefined) group.findState(presence.enter);
	if (presence?.exit !== undefined) group.findState(presence.exit);

	group.declared = state;
	const holds = presence !== undefined;
	const { remove, join, release, skipsEntrance } = useHandshake(holds);
	const passage = remove ? presence?.exit : presence?.enter;

	// Once removed, it only follows a group that is leaving with it in the same way.
	const offered = useDirection(state === undefined);
	const direction = !remove || (offered?.state === passage && offered?.presence === join) ? offered : undefined;
	useMembership(group, direction);
	useLayoutEffect(() => (holds ? join(group) : undefined), [holds, join]);

	const exit = remove ? passage : direction?.isExit ? direction.state : undefined;
	useLayoutEffect(() => {
		const enter = group.automatic?.remove ? passage : undefined;
		if (!remove && exit === undefined) group.undoExit(enter ?? state ?? direction?.state);
		group.exit = exit;
	}, [exit]);

	useLayoutEffect(() => {
		const previous = group.automatic;
		group.automatic = { state, remove };
		const playState = (): void => {
			const latest = group.automatic!.state;
			if (latest !== undefined) group.play(latest);
		};

		if (previous?.remove === remove) {
			if (!remove) playState();
		} else if (passage === undefined || direction?.state === passage) {
			// There is nothing to play, or the group around it will, with its stagger and its own hold.
			if (remove) release(group);
			else playState();
			// A group outside the list knows nothing of its `initial`.
			if (skipsEntrance && passage !== undefined && direction?.presence !== join) group.play(passage, true);
		} else {
			group.play(passage, skipsEntrance).onEnd((finished) => {
				if (remove) release(group);
				else if (finished) playState();
			});
		}
	}, [state, remove]);
}

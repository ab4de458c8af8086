import type { Binding } from "@rbxts/react";
import type { Definition } from "../../core/definitions/definition";
import { Snap } from "../../core/definitions/snap";
import { useAnimation } from "../../hooks/use-animation";
import { useGroupAnimation } from "../../hooks/use-group-animation";
import { defineMove } from "../../recipes/define-move";
import type { Transition } from "../transition/transition";

/** A spring as long as that step of the transition. Where there is no such step, there is no motion. */
function defineGrowth(transition: Transition, step: "reveal" | "exit", target: number): Definition<number> {
	if (transition[step] === undefined) return Snap({ target });
	return defineMove({ step, intent: transition[step].intent }, target, true) as Definition<number>;
}

/** Goes from 0 to 1 as a list child enters. If it `shrinks`, it goes back on exit, and the exit waits for that. */
export function useGrowth(transition: Transition, shrinks: boolean): Binding<number> {
	const states = {
		PaneGrows: useAnimation({ progress: defineGrowth(transition, "reveal", 1) }),
		PaneShrinks: useAnimation({ progress: defineGrowth(transition, "exit", 0) }),
	};
	const presence = { enter: "PaneGrows", exit: shrinks ? "PaneShrinks" : undefined } as const;
	const [{ progress }] = useGroupAnimation(states, { progress: 0 }, { presence, moves: ["progress"] });
	return progress;
}

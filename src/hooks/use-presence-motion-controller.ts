import { MutableRefObject, useState } from "@rbxts/react";
import { checkOptions, checkType } from "../core/checks/errors";
import type { PresenceRecipe } from "../recipes/presence-recipe";
import { followPresent, PresenceMotionPhase } from "../runtime/instances/presence-animator";
import { PresenceRecipeFor, usePresenceAnimator } from "../runtime/instances/use-presence-animator";

export type { PresenceMotionPhase };

/** The options of `usePresenceMotionController`. */
export interface PresenceMotionOptions<T extends Instance = Frame> {
	readonly present: boolean;
	/** It may be made inline: only a changed value moves again. */
	readonly config: PresenceRecipeFor<T>;
	/** While false, an entrance waits on its initial values, such as until it is measured. @default true */
	readonly ready?: boolean;
	/** Keeps `mounted` true after the exit. @default false */
	readonly forceMount?: boolean;
	/** Called once for each exit that comes to its end. */
	readonly onExitComplete?: () => void;
}

/** What `usePresenceMotionController` returns. */
export interface PresenceMotionController<T extends Instance = Frame> {
	readonly ref: MutableRefObject<T | undefined>;
	readonly phase: PresenceMotionPhase;
	/** Whether to render the instance. */
	readonly mounted: boolean;
	/** Whether the phase is "entering" or "visible". */
	readonly isVisible: boolean;
	readonly isExiting: boolean;
}

const CALLER = "usePresenceMotionController";
const OPTIONS = new Set(["present", "config", "ready", "forceMount", "onExitComplete"]);

/**
 * Reveals and hides the instance in `ref`, and says how long to keep it mounted. The component renders for each phase.
 *
 * @example
 * const { ref, mounted } = usePresenceMotionController({ present: open, config: createSurfaceRevealRecipe() });
 * return mounted ? <frame ref={ref} /> : undefined;
 */
export function usePresenceMotionController<T extends Instance = Frame>(
	options: NoInfer<PresenceMotionOptions<T>>,
): PresenceMotionController<T> {
	checkOptions(CALLER, options, OPTIONS);
	const { present, ready = true, forceMount = false, onExitComplete } = options;
	checkType(CALLER, "ready", ready, "boolean");
	checkType(CALLER, "forceMount", forceMount, "boolean");

	const [reported, onPhase] = useState<PresenceMotionPhase>("exited");
	const config = options.config as PresenceRecipe<object>;
	const ref = usePresenceAnimator<T>(CALLER, { present, config, ready, onPhase, onExitComplete });
	// The animator hears of `present` only at the commit, which this render must already agree with.
	const phase = followPresent(reported, present);
	return {
		ref,
		phase,
		mounted: forceMount || phase !== "exited",
		isVisible: phase === "entering" || phase === "visible",
		isExiting: phase === "exiting",
	};
}

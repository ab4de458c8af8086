import type { MutableRefObject } from "@rbxts/react";
import type { PresenceRecipe } from "../recipes/presence-recipe";
import { PresenceRecipeFor, usePresenceAnimator } from "../runtime/instances/use-presence-animator";

/**
 * Reveals and hides the instance in the returned ref, which stays mounted. It never renders the component.
 *
 * @example
 * const ref = usePresenceMotion<CanvasGroup>(open, createCanvasGroupRevealRecipe());
 */
export function usePresenceMotion<T extends Instance = Frame>(
	present: boolean,
	config: NoInfer<PresenceRecipeFor<T>>,
	onExitComplete?: () => void,
): MutableRefObject<T | undefined> {
	return usePresenceAnimator("usePresenceMotion", {
		present,
		config: config as PresenceRecipe<object>,
		ready: true,
		onExitComplete,
	});
}

import type { Binding, MutableRefObject } from "@rbxts/react";
import type { MotionStates } from "../recipes/motion-properties";
import { RESPONSE_RULES, ResponseRecipe } from "../recipes/response-recipes";
import { useTwoStates } from "../runtime/instances/use-two-states";
import { useOptions } from "../runtime/use-options";

/**
 * Keeps the instance in the returned ref on the values of its state. They jump on mount. After that a spring follows
 * each change, of the state or of its values.
 *
 * @example
 * const states = { active: { Position: RIGHT }, inactive: { Position: LEFT } };
 * const knob = useResponseMotion(checked, states, createToggleResponseRecipe());
 */
export function useResponseMotion<T extends Instance = Frame>(
	active: boolean | Binding<boolean>,
	states: NoInfer<MotionStates<T>>,
	recipe: ResponseRecipe = {},
): MutableRefObject<T | undefined> {
	const { target, settle: intent } = useOptions("useResponseMotion", recipe, RESPONSE_RULES);
	const settle = { step: "settle", intent } as const;
	return useTwoStates("useResponseMotion", active, states, { active: settle, inactive: settle }, target);
}

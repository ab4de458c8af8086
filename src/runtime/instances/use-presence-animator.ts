import type { MutableRefObject } from "@rbxts/react";
import { checkType } from "../../core/checks/errors";
import { DEFAULT_CONTRACT, MotionProperties } from "../../recipes/motion-properties";
import { getSteps, PresenceRecipe, presenceRecipeRule } from "../../recipes/presence-recipe";
import { checkProperty } from "../../recipes/target-contract";
import { useGoodValues } from "../use-options";
import { PresenceAnimator, PresenceProps } from "./presence-animator";
import { useInstanceAnimator } from "./use-instance-animator";

/** What the ready-made recipes write. Naming those that a class lacks makes the compiler refuse such a recipe. */
type RecipeProperty = "BackgroundTransparency" | "GroupTransparency" | "Position" | "Size";

/** A presence recipe for an instance of class `T`. */
export type PresenceRecipeFor<T extends Instance> = PresenceRecipe<
	Required<MotionProperties<T>> & Record<Exclude<RecipeProperty, keyof T>, never>
>;

const RULES = { config: presenceRecipeRule };

/** The body of `usePresenceMotion` and `usePresenceMotionController`. */
export function usePresenceAnimator<T extends Instance>(
	caller: string,
	props: PresenceProps,
): MutableRefObject<T | undefined> {
	const { present, onExitComplete } = props;
	checkType(caller, "present", present, "boolean");
	checkType(caller, "config", props.config, "table");
	const { config = {} } = useGoodValues<Partial<PresenceProps>>(caller, props, RULES);
	if (onExitComplete !== undefined) checkType(caller, "onExitComplete", onExitComplete, "function");
	for (const values of getSteps(config)) {
		for (const [key] of values) checkProperty(caller, config.target ?? DEFAULT_CONTRACT, key);
	}
	return useInstanceAnimator(() => new PresenceAnimator(caller), { ...props, config }).ref as MutableRefObject<
		T | undefined
	>;
}

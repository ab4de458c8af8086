import type { Binding } from "@rbxts/react";
import { checkType } from "../../core/checks/errors";
import { checkRules, Rule } from "../../core/checks/rules";
import type { AnimationState } from "../../core/state";
import { useAnimation } from "../../hooks/use-animation";
import { useGroupAnimation } from "../../hooks/use-group-animation";
import { defineMove } from "../../recipes/define-move";
import { RESPONSE_RULES, ResponseRecipe } from "../../recipes/response-recipes";
import { useConstant } from "../../runtime/use-constant";

/** What a part takes that follows a value on a spring. */
export interface SettleProps {
	/** Its `settle` is the spring. A `duration` of 0 is no motion. */
	readonly transition?: ResponseRecipe;
}

const responseRule: Rule = (caller, name, value) => {
	checkType(caller, name, value, "table");
	checkRules(caller, value, RESPONSE_RULES, `${name}.`);
};

export const SETTLE_RULES = { transition: responseRule };

type Values = { value: number };

/**
 * A place or a size that springs to each target with no render, keeping its velocity. Reduced motion lands it at once.
 * The function never changes, and does nothing for the target that the value already has.
 */
export function useSettle<T extends defined>(
	initial: T,
	recipe: ResponseRecipe,
): LuaTuple<[value: Binding<T>, settleTo: (target: T, immediate?: boolean) => void]> {
	const latest = useConstant(() => ({ recipe, target: initial }));
	latest.recipe = recipe;
	const states = useConstant(() => ({ Settle: useAnimation({}) as AnimationState<Values> }));
	const [{ value }, play] = useGroupAnimation(states, { value: initial } as unknown as Values, { moves: ["value"] });

	const settleTo = useConstant(() => (target: T, immediate = false): void => {
		if (target === (immediate ? (value.getValue() as unknown) : latest.target) && target === latest.target) return;
		latest.target = target;
		const move = defineMove({ step: "settle", intent: latest.recipe.settle }, target, true);
		states.Settle = useAnimation({ value: move }) as unknown as AnimationState<Values>;
		play("Settle", immediate);
	});
	return $tuple(value as unknown as Binding<T>, settleTo);
}

import { fail } from "../../core/checks/errors";
import type { Rule } from "../../core/checks/rules";
import { checkValue } from "../../core/definitions/check-value";
import { isDefinition, sampleOf } from "../../core/definitions/definition";
import { getSteps, PresenceRecipe, presenceRecipeRule } from "../../recipes/presence-recipe";
import { checkProperty, isTransparency, motionTargets } from "../../recipes/target-contract";

/** What the `transition` of a primitive can animate. All but the first three are properties of the panel. */
export interface TransitionValues {
	/** An offset from where the panel rests. */
	Position: UDim2;
	/** A factor on the size of the panel and all that is in it. */
	Scale: number;
	/** Fades the panel and all that is in it. */
	GroupTransparency: number;
	BackgroundColor3: Color3;
	BackgroundTransparency: number;
	Rotation: number;
	Size: UDim2;
}

/** How a primitive enters and leaves. `{}` is no motion. */
export type Transition = PresenceRecipe<TransitionValues>;

const NEUTRAL = new Map<string, unknown>([
	["Position", new UDim2()],
	["Scale", 1],
	["Rotation", 0],
]);

/** The values that go to the frame around the panel. */
export const FRAME_VALUES = new Set(["Position", "Scale", "GroupTransparency"]);

const ANY_GEOMETRY = motionTargets.layout();

function getTarget(value: unknown): unknown {
	return isDefinition(value) ? sampleOf(value) : value;
}

/** Where a value is while the panel is open. */
export function getRest(transition: Transition, key: string): unknown {
	const [initial, reveal] = getSteps(transition);
	return getTarget(reveal.get(key)) ?? NEUTRAL.get(key) ?? (isTransparency(key) ? 0 : initial.get(key));
}

export const transitionRule: Rule = (caller, name, value) => {
	presenceRecipeRule(caller, name, value);
	const transition = value as Transition;
	getSteps(transition).forEach((values, index) => {
		for (const [key, given] of values) {
			const path = `${name}.${["initial", "reveal.values", "exit.values"][index]}.${key}`;
			if (key !== "Scale") checkProperty(caller, transition.target ?? ANY_GEOMETRY, key);
			const like = NEUTRAL.get(key) ?? (isTransparency(key) ? 0 : getRest(transition, key));
			if (like === undefined) fail(caller, `${path} has no value to start from; give it one in ${name}.reveal`);
			checkValue(caller, path, getTarget(given), like);
		}
	});
};

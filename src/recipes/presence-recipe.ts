import { checkType, fail } from "../core/checks/errors";
import { checkRules, Rule, Rules } from "../core/checks/rules";
import { checkValue } from "../core/definitions/check-value";
import { Definition, isDefinition } from "../core/definitions/definition";
import { checkDefinition } from "../core/definitions/flaws";
import { Tween } from "../core/definitions/tween";
import type { Placement } from "../floating/placement";
import { placementRule } from "../floating/rules";
import { getTweenInfo, intentRule, MotionIntent, StepName } from "./intent";
import type { PropertyMap } from "./motion-properties";
import { contractRule, MotionTargetContract } from "./target-contract";

/** The way in, or the way out. */
export interface PresenceStep<Values> {
	/** Where each value goes. A definition brings its own timing, and a plain value takes that of `intent`. */
	readonly values: { readonly [Key in keyof Values]?: Values[Key] | Definition<Values[Key]> };
	readonly intent?: MotionIntent;
}

/** How something appears and disappears. It is plain data. */
export interface PresenceRecipe<Values> {
	/** The properties that it may write. */
	readonly target?: MotionTargetContract;
	/** The side of an anchor that its Position is written for. A floating panel turns it to the side that it is on. */
	readonly placement?: Placement;
	/** The values before the reveal. */
	readonly initial?: Readonly<Partial<Values>>;
	readonly reveal?: PresenceStep<Values>;
	readonly exit?: PresenceStep<Values>;
}

function valuesRule(takesDefinitions: boolean): Rule {
	return (caller, name, values) => {
		checkType(caller, name, values, "table");
		for (const [key, value] of values as Map<string, unknown>) {
			if (!isDefinition(value)) checkValue(caller, `${name}.${key}`, value);
			else if (!takesDefinitions) fail(caller, `${name}.${key} must be a plain value, but is a ${value.kind}`);
			else if (value.kind === "decay") fail(caller, `${name}.${key} needs a known end, which a decay has not`);
			else checkDefinition(caller, `${name}.${key}`, value);
		}
	};
}

const STEP_RULES: Rules<PresenceStep<object>> = { values: valuesRule(true), intent: intentRule };

const stepRule: Rule = (caller, name, step) => {
	checkType(caller, name, step, "table");
	checkRules(caller, step, STEP_RULES, `${name}.`);
	checkType(caller, `${name}.values`, (step as PresenceStep<object>).values, "table");
};

const RULES: Rules<PresenceRecipe<object>> = {
	target: contractRule,
	placement: placementRule,
	initial: valuesRule(false),
	reveal: stepRule,
	exit: stepRule,
};

export const presenceRecipeRule: Rule = (caller, name, recipe) => {
	checkType(caller, name, recipe, "table");
	checkRules(caller, recipe, RULES, `${name}.`);
};

/** The values of a recipe before the reveal, after it and after the exit. */
export function getSteps({
	initial,
	reveal,
	exit,
}: PresenceRecipe<object>): [initial: PropertyMap, reveal: PropertyMap, exit: PropertyMap] {
	return [initial ?? {}, reveal?.values ?? {}, exit?.values ?? {}] as [PropertyMap, PropertyMap, PropertyMap];
}

/** The definition that takes a value of a checked recipe's step to its end. */
export function defineStep(step: StepName, value: unknown, intent: MotionIntent | undefined): Definition {
	return isDefinition(value) ? value : Tween({ target: value as number, info: getTweenInfo(step, intent) });
}

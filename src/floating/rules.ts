import { passesInRender } from "../core/checks/bad-data";
import { checkChoice, describe, fail } from "../core/checks/errors";
import { checkRules, finiteRule, listOf, oneOf, Rule } from "../core/checks/rules";
import { PARTS } from "./placement";
import { checkRectangle } from "./rectangle";
import { Derivable, MiddlewareState, read } from "./state";

/**
 * Checks fixed options now, and derived ones each time that they are derived. Bad data in a render fails the runs of
 * the middleware, and not the render.
 */
export function checked<T>(caller: string, options: Derivable<T>, rules: object): (state: MiddlewareState) => T {
	if (!typeIs(options, "function") && passesInRender(checkRules, caller, options, rules)) return () => options as T;
	return (state) => {
		const derived = read(options, state);
		checkRules(caller, derived, rules);
		return derived;
	};
}

export const placementRule: Rule = (caller, name, value) => checkChoice(caller, name, value, PARTS);

/** One number, or a table of some named numbers. */
export function numberOrFields(...fields: string[]): Rule {
	const rules = new Map(fields.map((field) => [field, finiteRule] as const));
	return (caller, name, value) =>
		typeIs(value, "table") ? checkRules(caller, value, rules, `${name}.`) : finiteRule(caller, name, value);
}

export const paddingRule = numberOrFields("top", "right", "bottom", "left");

export const guiRule: Rule = (caller, name, value) => {
	if (!typeIs(value, "Instance") || !value.IsA("GuiBase2d")) {
		fail(caller, `${name} must be a GuiObject or a layer, but is ${describeInstance(value)}`);
	}
};

const guiListRule = listOf(guiRule);
const boundaryNameRule = oneOf("clippingAncestors");
const rootNameRule = oneOf("viewport", "screen", "layer");

export const boundaryRule: Rule = (caller, name, value) => {
	if (typeIs(value, "string")) boundaryNameRule(caller, name, value);
	else if (!typeIs(value, "table")) guiRule(caller, name, value);
	else if (isList(value)) guiListRule(caller, name, value);
	else checkRectangle(caller, name, value);
};

export const rootBoundaryRule: Rule = (caller, name, value) =>
	typeIs(value, "table") ? checkRectangle(caller, name, value) : rootNameRule(caller, name, value);

export function isList(value: object): value is readonly unknown[] {
	return !typeIs(next(value)[0], "string");
}

/** Like `describe`, but gives an instance's class. */
export function describeInstance(value: unknown): string {
	return typeIs(value, "Instance") ? `the ${value.ClassName} "${value.Name}"` : describe(value);
}

import { passes } from "./bad-data";
import { checkChoice, checkFinite, checkType, describe, fail, listKeys } from "./errors";

/** Throws unless a value suits the option called `name`. */
export type Rule = (caller: string, name: string, value: unknown) => void;

/** A rule for every option, so that the compiler notices one that has none. */
export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

/** Checks that `options` is a table, and that each of them has a rule. */
export function checkNames(caller: string, options: unknown, rules: object, prefix = ""): void {
	if (!typeIs(options, "table")) fail(caller, `expected a table of options, but got ${describe(options)}`);
	for (const [name] of options as Map<string, unknown>) {
		if ((rules as Map<string, Rule>).has(name)) continue;
		fail(caller, `unknown option "${prefix}${name}"; the options are ${listKeys(rules)}`);
	}
}

/** Checks a table's options. `prefix` is the way to a nested table, such as "padding.". */
export function checkRules(caller: string, options: unknown, rules: object, prefix = ""): void {
	checkNames(caller, options, rules, prefix);
	for (const [name, value] of options as Map<string, unknown>) {
		(rules as Map<string, Rule>).get(name)!(caller, prefix + name, value);
	}
}

/**
 * Checks the values that have a rule and have changed. Returns `values`, or, if any is bad data, a copy that has the
 * last good value in its place. That may be none, so that the default applies.
 * @param good The caller's memory of the last good values, which this updates.
 */
export function keepGood<Values extends object>(
	caller: string,
	values: Values,
	rules: object,
	good: Map<string, unknown>,
): Values {
	const given = values as Map<string, unknown>;
	let result = given;
	for (const [name, rule] of rules as Map<string, Rule>) {
		const value = given.get(name);
		if (value === good.get(name)) continue;
		if (value === undefined || passes(rule, caller, name, value)) {
			good.set(name, value);
		} else {
			if (result === given) result = table.clone(given);
			result.set(name, good.get(name));
		}
	}
	return result as Values;
}

export const finiteRule: Rule = checkFinite;

export const booleanRule: Rule = (caller, name, value) => checkType(caller, name, value, "boolean");

export const functionRule: Rule = (caller, name, value) => checkType(caller, name, value, "function");

export const stringRule: Rule = (caller, name, value) => checkType(caller, name, value, "string");

export function oneOf(...choices: (string | boolean)[]): Rule {
	const known = new Set(choices);
	return (caller, name, value) => checkChoice(caller, name, value, known);
}

export function listOf(rule: Rule): Rule {
	return (caller, name, value) => {
		checkType(caller, name, value, "table");
		for (const [index, item] of value as Map<unknown, unknown>) {
			if (!typeIs(index, "number")) fail(caller, `${name} must be a list, but has the key ${describe(index)}`);
			rule(caller, `each of ${name}`, item);
		}
	};
}

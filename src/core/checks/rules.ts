import { checkChoice, checkFinite, checkType, describe, fail, failNumber, isFinite, listKeys } from "./errors";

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

export const finiteRule: Rule = checkFinite;

export const positiveRule: Rule = (caller, name, value) => {
	if (!isFinite(value) || value <= 0) failNumber(caller, name, "must be a finite number above 0", value);
};

export const booleanRule: Rule = (caller, name, value) => checkType(caller, name, value, "boolean");

export const functionRule: Rule = (caller, name, value) => checkType(caller, name, value, "function");

export const stringRule: Rule = (caller, name, value) => checkType(caller, name, value, "string");

export function countRule(least: number): Rule {
	return (caller, name, value) => {
		if (typeIs(value, "number") && value >= least && math.floor(value) === value) return;
		fail(caller, `${name} must be a whole number of ${least} or more, but is ${describe(value)}`);
	};
}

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

import { checkType, describe, fail, listKeys } from "../../core/checks/errors";
import { booleanRule, checkRules, finiteRule, listOf, Rule, Rules, stringRule } from "../../core/checks/rules";

/** How a window gets on with the others, whose names are `Other`. A rule acts at the moment that the window opens. */
export interface WindowRules<Other extends string = string> {
	/** It cannot open while one of these is open. */
	readonly blockedBy?: Other | readonly Other[];
	/** Opening it closes these. */
	readonly blocks?: Other | readonly Other[];
	/** Opening it closes every window that shares no group with it. @default false */
	readonly exclusive?: boolean;
	/** Names of your choice. A window in the group "Core" is never refused, and never closed by a rule. */
	readonly groups?: string | readonly string[];
	/** Its drawing order. Within a layer, the last opened is on top. @default 0 */
	readonly layer?: number;
}

/** One window, as `createWindowManager` takes it. */
export interface WindowConfig<Other extends string = string> {
	/** Whether it is open at first. @default false */
	readonly visible?: boolean;
	readonly rules?: WindowRules<Other>;
}

export type WindowConfigs = ReadonlyMap<string, WindowConfig>;

export const CREATE = "createWindowManager";

function oneOrList(rule: Rule): Rule {
	return (caller, name, value) => (typeIs(value, "table") ? listOf(rule) : rule)(caller, name, value);
}

function tableOf(rules: object): Rule {
	return (caller, name, value) => {
		checkType(caller, name, value, "table");
		checkRules(caller, value, rules, `${name}.`);
	};
}

function otherWindowsRule(configs: WindowConfigs, owner: string): Rule {
	return oneOrList((caller, name, value) => {
		if (value === owner) fail(caller, `${name} must be another window, but is "${owner}" itself`);
		if (configs.has(value as string)) return;
		fail(caller, `${name} must be one of the windows ${listKeys(configs)}, but is ${describe(value)}`);
	});
}

/** Throws unless `configs` is a table of windows whose rules name only each other. */
export function checkConfigs(configs: WindowConfigs): void {
	checkType(CREATE, "windows", configs, "table");
	for (const [name, config] of configs) {
		stringRule(CREATE, "the name of a window", name);
		const others = otherWindowsRule(configs, name);
		const rules: Rules<WindowRules> = {
			blockedBy: others,
			blocks: others,
			exclusive: booleanRule,
			groups: oneOrList(stringRule),
			layer: finiteRule,
		};
		tableOf({ visible: booleanRule, rules: tableOf(rules) })(CREATE, name, config);
	}
}

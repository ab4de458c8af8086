import { keepGood } from "../core/checks/keep-good";
import { checkNames } from "../core/checks/rules";
import { useConstant } from "./use-constant";

const createMemory = (): Map<string, unknown> => new Map();

/** Checks the values that have a rule. In what it returns, bad data is replaced by the last good value, or left out. */
export function useGoodValues<Values extends object>(caller: string, values: Values, rules: object): Values {
	return keepGood(caller, values, rules, useConstant(createMemory));
}

/** `checkRules` for a hook's options: an unknown one throws, and bad data is treated as `useGoodValues` does. */
export function useOptions<Options extends object>(caller: string, options: Options, rules: object): Options {
	checkNames(caller, options, rules);
	return useGoodValues(caller, options, rules);
}

import type { Rule } from "../core/checks/rules";
import { useGoodValues } from "./use-options";

/**
 * Checks the props that have a rule, and returns the props to use: bad data is replaced by the last good value, or left
 * out. The rest may be native properties, which React checks.
 */
export function useProps<Props extends object>(
	caller: string,
	props: Props,
	rules: { readonly [Name in keyof Props]?: Rule },
): Props {
	return useGoodValues(caller, props, rules);
}

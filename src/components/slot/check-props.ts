import type { Rule } from "../../core/rules";
import { useGoodValues } from "../../hooks/internal/use-options";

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

/** Checks the props that have a rule, for Luau callers. The rest may be native properties, which React checks. */
export function checkProps<Props extends object>(
	caller: string,
	props: Props,
	rules: { readonly [Name in keyof Props]?: Rule },
): void {
	for (const [name, rule] of rules as unknown as Map<string, Rule>) {
		const value = (props as Record<string, unknown>)[name];
		if (value !== undefined) rule(caller, name, value);
	}
}

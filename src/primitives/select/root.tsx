import React, { createContext, useMemo } from "@rbxts/react";
import { fail } from "../../core/checks/errors";
import { functionRule } from "../../core/checks/rules";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { Menu, RootProps as MenuRootProps, useMenu } from "../menu/root";
import { useControllableState } from "../parts/use-controllable-state";
import { choiceRule, itemsRule, Option, Options, readOptions, Value } from "./options";

/** The props of `Select.Root`. The `items` settle the type of the value. */
export interface RootProps<T extends Value = Value> extends MenuRootProps {
	/** What there is to choose from, in order. */
	readonly items: readonly Option<T>[];
	/** Makes the choice yours: it then changes only when this does. `false` is none. */
	readonly value?: NoInfer<T> | false;
	/** The first choice, if `value` is not given. @default none */
	readonly defaultValue?: NoInfer<T>;
	/** Called when the player chooses another item. It has its own thread, so it may yield or throw. */
	readonly onValueChange?: (value: NoInfer<T>) => void;
}

export interface Select extends Menu {
	readonly options: Options;
	readonly value: Value | false;
	readonly setValue: (value: Value) => void;
}

export const SelectContext = createContext<Select | undefined>(undefined);

const CALLER = "Select.Root";
const RULES = {
	items: itemsRule,
	value: choiceRule,
	defaultValue: choiceRule,
	onValueChange: functionRule,
};

/** Holds the choice, and whether the list is open. It renders no instance. */
export function Root<T extends Value>(given: RootProps<T>): React.Element {
	const props = useProps(CALLER, given as unknown as RootProps, RULES);
	const items = props.items ?? fail(CALLER, "items must be a list, but is nil");
	const menu = useMenu(CALLER, props);

	// Luau cannot tell a nil from a prop that is left out. Once there has been a value, a nil clears the choice.
	const past = useConstant(() => ({ hadValue: false }));
	past.hadValue ||= props.value !== undefined;
	const [value, setValue] = useControllableState<Value | false>(
		past.hadValue ? (props.value ?? false) : undefined,
		props.defaultValue ?? false,
		props.onValueChange as (value: Value | false) => void,
	);

	const options = useMemo(() => readOptions(CALLER, items), [items]);
	const shared = useMemo(() => ({ ...menu, options, value, setValue }), [menu, options, value]);
	return <SelectContext.Provider value={shared}>{props.children}</SelectContext.Provider>;
}

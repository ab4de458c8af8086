import { checkFinite, checkType, describe, fail } from "../../core/checks/errors";
import { listOf, Rule } from "../../core/checks/rules";
import { warnOnce } from "../../core/checks/warn-once";

/** What a Select can hold. */
export type Value = string | number;

/** One of the `items` of a Select. */
export interface Option<T extends Value = Value> {
	readonly value: T;
	/** Shown as it is, never as rich text. */
	readonly label: string;
	/** Shows it muted, and keeps it from being chosen. @default false */
	readonly disabled?: boolean;
}

/** The items that can be listed, and the place of each value among them. */
export interface Options {
	readonly list: readonly Option[];
	readonly places: ReadonlyMap<Value, number>;
}

export const valueRule: Rule = (caller, name, value) => {
	if (typeIs(value, "string") || typeIs(value, "number")) return;
	fail(caller, `${name} must be a string or a number, but is ${describe(value)}`);
};

/** For the value of a Root, which may be false for none. */
export const choiceRule: Rule = (caller, name, value) => {
	if (value !== false) valueRule(caller, name, value);
	if (value !== value) checkFinite(caller, name, value);
};

export const itemsRule = listOf((caller, name, item) => {
	checkType(caller, name, item, "table");
	const { value, label, disabled = false } = item as Option;
	valueRule(caller, "an item's value", value);
	checkType(caller, "an item's label", label, "string");
	checkType(caller, "an item's disabled", disabled, "boolean");
});

/** Leaves out, with a warning, an item whose value is NaN or is that of an earlier one. */
export function readOptions(caller: string, items: readonly Option[]): Options {
	const [list, places] = [new Array<Option>(), new Map<Value, number>()];
	for (const item of items) {
		const { value } = item;
		if (value !== value || places.has(value)) {
			warnOnce(caller, "an item's value is NaN or is repeated", `, ${describe(value)}; that item is left out`);
			continue;
		}
		places.set(value, list.size());
		list.push(item);
	}
	return { list, places };
}

export function findOption({ list, places }: Options, value: Value | false): Option | undefined {
	const place = value === false ? undefined : places.get(value);
	return place === undefined ? undefined : list[place];
}

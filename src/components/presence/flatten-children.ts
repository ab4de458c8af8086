import React from "@rbxts/react";
import { describe, fail } from "../../core/checks/errors";
import { warnOnce } from "../../core/checks/warn-once";
import { isReactElement } from "../../runtime/react-internals/elements";
import { isObjectKey, labelOf, sortedKeys, TableKey } from "./table-keys";

export interface KeyedChild {
	/** Unique in the list. */
	readonly id: string;
	/** The key that React would have named its instance after. */
	readonly name?: React.Key;
	/** An element or a portal. */
	readonly element: React.ReactElement<React.PropsWithChildren>;
	/** The Instances and tables that `id` stands for. Roblox forgets a weak key that no script holds. */
	readonly objectKeys?: readonly object[];
}

/** What `condition && <Row />` gives when the condition fails. */
function isNothing(node: unknown): boolean {
	return node === undefined || typeIs(node, "boolean") || node === 0 || node === "" || node !== node;
}

/** Lists the elements in any nesting of arrays, tables and fragments. It changes none of them. */
export function flattenChildren(caller: string, children: React.ReactNode, needsKeys = true): KeyedChild[] {
	const found: KeyedChild[] = [];
	const uses = new Map<string, number>();

	/** A game's data can repeat a key. Such children are told apart by their order. */
	function makeUnique(id: string): string {
		const count = (uses.get(id) ?? 0) + 1;
		uses.set(id, count);
		if (count === 1 || !needsKeys) return id;
		warnOnce(caller, "two children have the same key", `, "${id}"; they are told apart by their order`);
		return makeUnique(`${id} (${count})`);
	}

	/** Keys are unique within `scope`, which a keyed fragment or table opens. `place` identifies what has no key. */
	function visit(
		node: unknown,
		slot: TableKey | undefined,
		scope: string,
		place: string,
		outerName?: React.Key,
		outerKeys?: readonly object[],
	): void {
		if (isNothing(node)) return;
		if (!typeIs(node, "table")) fail(caller, `a child must be an element, but is ${describe(node)}`);

		const element = isReactElement(node) ? (node as unknown as KeyedChild["element"]) : undefined;
		const position = typeIs(slot, "number") ? slot : undefined;
		const key: TableKey | undefined = element?.key ?? (position === undefined ? slot : undefined);
		const id = key === undefined ? `${place}#${position ?? 1}` : scope + labelOf(key);
		const name = key === undefined ? outerName : tostring(key);
		const objectKeys = isObjectKey(key) ? [...(outerKeys ?? []), key] : outerKeys;

		if (element && (element.type as unknown) !== React.Fragment) {
			found.push({ id: makeUnique(id), name: name ?? position, element, objectKeys });
			return;
		}

		const innerScope = key === undefined ? scope : `${id}/`;
		// What is not in a table has the place of a table's first entry, so it stays mounted when it gains a sibling.
		const innerPlace = slot === undefined && key === undefined ? place : `${id}/`;
		if (element) return visit(element.props.children, undefined, innerScope, innerPlace, name, objectKeys);
		for (const inner of sortedKeys(node)) {
			visit((node as Map<TableKey, unknown>).get(inner), inner, innerScope, innerPlace, name, objectKeys);
		}
	}

	visit(children, undefined, "", "");
	return found;
}

import React from "@rbxts/react";
import { checkChoice, checkType } from "../core/checks/errors";
import type { ListKind } from "./presence/render-entry";
import { ListMode, usePresenceList } from "./presence/use-presence-list";

/** The props that `DynamicList` gives a component child once it has been removed. */
export interface DynamicListChildProps {
	readonly remove?: boolean;
	/** Unmounts the child. It does nothing if the child has come back since. */
	readonly destroy?: () => void;
}

/** The props of `DynamicList`. */
export interface DynamicListProps {
	/** Keyed elements, in any nesting of arrays, tables by name and fragments. */
	readonly children?: React.ReactNode;
	/** How an exit meets what comes after it. @default "sync" */
	readonly mode?: ListMode;
	/** Pass false to land the entrances of the first render at once. @default true */
	readonly initial?: boolean;
	/** Any value for `usePresence` to return. An exiting child keeps its last props, but gets the latest of this. */
	readonly custom?: unknown;
	/** Called when the last exit is over and its child has unmounted. */
	readonly onExitComplete?: () => void;
}

const MODES = new Set<ListMode>(["sync", "wait", "pop"]);

const DYNAMIC_LIST: ListKind = {
	name: "DynamicList",
	destroyProp: "destroy",
	propsFor: ({ remove, complete }): DynamicListChildProps | undefined =>
		remove ? { remove, destroy: complete } : undefined,
};

/**
 * Keeps a removed child mounted, in its place, until it calls `destroy`.
 *
 * @example
 * <DynamicList>{items.map((item) => <Row key={item.id} item={item} />)}</DynamicList>
 */
export function DynamicList(props: DynamicListProps): React.Element {
	const { name } = DYNAMIC_LIST;
	const { children, mode = "sync", initial, onExitComplete } = props;
	checkChoice(name, "mode", mode, MODES);
	if (initial !== undefined) checkType(name, "initial", initial, "boolean");
	if (onExitComplete !== undefined) checkType(name, "onExitComplete", onExitComplete, "function");
	return usePresenceList(DYNAMIC_LIST, children, props);
}

import React from "@rbxts/react";
import { checkChoice } from "../core/checks/errors";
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
export function DynamicList({ children, mode = "sync" }: DynamicListProps): React.Element {
	checkChoice(DYNAMIC_LIST.name, "mode", mode, MODES);
	return usePresenceList(DYNAMIC_LIST, children, mode);
}

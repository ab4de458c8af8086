import React, { Children, useLayoutEffect } from "@rbxts/react";
import type { ListKind } from "../../components/presence/render-entry";
import { usePresenceList } from "../../components/presence/use-presence-list";
import { useMutable } from "./use-mutable";

/** Not React state: setting that during a render makes React 17.2.3 lose the dependencies of the owner's effects. */
interface Owner {
	/** Whether the list has committed content, be it present or leaving. */
	hasContent: boolean;
	readonly refresh: () => void;
}

interface ExitListProps {
	readonly content: React.Element | false | undefined;
	readonly owner: Owner;
}

const NOTHING = <></>;
const KIND: ListKind = { name: "DynamicList", destroyProp: "destroy", propsFor: () => undefined };

function ExitList({ content, owner }: ExitListProps): React.Element {
	const list = usePresenceList(KIND, content, {});
	const isEmpty = Children.count((list.props as React.PropsWithChildren).children) === 0;
	useLayoutEffect(() => {
		owner.hasContent = !isEmpty;
		if (isEmpty) owner.refresh();
		return () => {
			owner.hasContent = false;
		};
	}, [isEmpty]);
	return list;
}

/**
 * Keeps a keyed element mounted through its exit, as a `DynamicList` does; it ends the exit through `usePresence`.
 * Before it first shows and after each exit, this mounts nothing.
 * @param skipsExit Unmounts content that is gone at once.
 */
export function useExit(content: React.Element | false | undefined, skipsExit = false): React.Element {
	const owner = useMutable<Owner>((refresh) => ({ hasContent: false, refresh }));
	return content || (owner.hasContent && !skipsExit) ? <ExitList content={content} owner={owner} /> : NOTHING;
}

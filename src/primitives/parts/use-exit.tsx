import React, { Children, useLayoutEffect, useState } from "@rbxts/react";
import type { ListKind } from "../../components/presence/render-entry";
import { usePresenceList } from "../../components/presence/use-presence-list";

interface ExitListProps {
	readonly content: React.Element | false | undefined;
	readonly setMounted: (isMounted: boolean) => void;
}

const NOTHING = <></>;
const KIND: ListKind = { name: "DynamicList", destroyProp: "destroy", propsFor: () => undefined };

function ExitList({ content, setMounted }: ExitListProps): React.Element {
	const list = usePresenceList(KIND, content, {});
	const isEmpty = Children.count((list.props as React.PropsWithChildren).children) === 0;
	useLayoutEffect(() => {
		if (isEmpty) setMounted(false);
	}, [isEmpty]);
	return list;
}

/**
 * Keeps a keyed element mounted through its exit, as a `DynamicList` does; it ends the exit through `usePresence`.
 * Before it first shows and after each exit, this mounts nothing.
 * @param skipsExit Unmounts content that is gone at once.
 */
export function useExit(content: React.Element | false | undefined, skipsExit = false): React.Element {
	const [isMounted, setMounted] = useState(content !== undefined && content !== false);
	if (content && !isMounted) setMounted(true);
	else if (!content && isMounted && skipsExit) setMounted(false);
	return isMounted ? <ExitList content={content} setMounted={setMounted} /> : NOTHING;
}

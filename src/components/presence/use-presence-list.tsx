import React, { useLayoutEffect, useMemo, useReducer } from "@rbxts/react";
import { RunService } from "@rbxts/services";
import { CustomContext, NO_CUSTOM } from "../../runtime/contexts/presence";
import { useConstant } from "../../runtime/use-constant";
import { ChildPresence, PresenceHost } from "./child-presence";
import { flattenChildren } from "./flatten-children";
import { Entry, isGone, mergeEntries } from "./merge-entries";
import { ListKind, renderEntry } from "./render-entry";

/**
 * How an exit meets what comes after it. "sync": both at once. "wait": new children mount when all exits are over.
 * "pop": an exiting child gives up its place in the layout at once.
 */
export type ListMode = "sync" | "wait" | "pop";

interface ListOptions {
	readonly mode?: ListMode;
	readonly initial?: boolean;
	readonly custom?: unknown;
	readonly onExitComplete?: () => void;
}

/** Seconds after which an exit is taken to be stuck. */
const STUCK_AFTER = 5;

interface List extends PresenceHost {
	/** Updated only on commit, so a render that React throws away starts no exit. */
	entries: readonly Entry[];
	unmounted: boolean;
	hasMounted: boolean;
	/** Whether an exit has ended that `onExitComplete` has not been told of. */
	hasExited: boolean;
}

function isExiting({ phase }: Entry): boolean {
	return phase.remove;
}

/** After a commit: whether the exit of an entry of the commit before is over, and the child has not come back. */
function hasUnmounted(entry: Entry): boolean {
	return isGone(entry) && entry.presence.phase === entry.phase;
}

function warnIfStuck(kind: ListKind, list: List, { id, presence, phase }: Entry): void {
	if (list.unmounted || presence.phase !== phase || phase.over) return;
	warn(`${kind.name}: "${id}" was removed ${STUCK_AFTER} s ago and has not called ${kind.destroyProp}`);
}

/** Renders `children` together with those that are exiting. A child costs two providers and no component. */
export function usePresenceList(kind: ListKind, children: React.ReactNode, options: ListOptions): React.Element {
	const { mode = "sync", initial = true, custom, onExitComplete } = options;
	const [, rerender] = useReducer((count: number) => count + 1, 0);
	const list: List = useConstant(() => ({
		entries: [],
		unmounted: false,
		hasMounted: false,
		hasExited: false,
		refresh: () => {
			if (!list.unmounted) rerender();
		},
	}));

	const createPresence = (): ChildPresence => new ChildPresence(list, mode === "pop", !initial && !list.hasMounted);
	// The end of an exit only filters these, so its siblings keep their order and do not render.
	const entries = useMemo(
		() => mergeEntries(list.entries, flattenChildren(kind.name, children), createPresence),
		[children],
	);
	const waits = mode === "wait" && entries.some(({ phase }) => phase.remove && !phase.over);
	const mounted = entries.filter((entry) => !isGone(entry) && !(waits && entry.presence.phase === undefined));

	useLayoutEffect(() => {
		list.unmounted = false;
		return () => {
			list.unmounted = true;
		};
	}, []);
	useLayoutEffect(() => {
		const previous = list.entries;
		list.entries = mounted;
		list.hasMounted = true;
		for (const entry of mounted) {
			const leaving = entry.phase.remove && entry.presence.phase !== entry.phase;
			if (leaving && RunService.IsStudio()) task.delay(STUCK_AFTER, warnIfStuck, kind, list, entry);
			entry.presence.commit(entry.phase);
		}

		if (onExitComplete === undefined) return;
		list.hasExited ||= previous.some(hasUnmounted);
		if (!list.hasExited || mounted.some(isExiting)) return;
		list.hasExited = false;
		task.spawn(onExitComplete);
	});

	return (
		<CustomContext.Provider value={custom === undefined ? NO_CUSTOM : custom}>
			{mounted.map((entry) => renderEntry(kind, entry))}
		</CustomContext.Provider>
	);
}

import type React from "@rbxts/react";
import { isComponent } from "../../runtime/react-internals/elements";
import type { ChildPresence, Phase } from "./child-presence";
import { KeyedChild } from "./flatten-children";

export interface Entry extends KeyedChild {
	readonly order: number;
	readonly presence: ChildPresence;
	readonly phase: Phase;
	/** What was last rendered for it, and whether its phase was over then. React skips an element that it has seen. */
	cache?: { readonly node: React.Element; readonly over: boolean };
}

export function isGone({ phase }: Entry): boolean {
	return phase.remove && phase.over;
}

/** The present children in their order, with each exiting one after the present child that it used to follow. */
export function mergeEntries(
	previous: readonly Entry[],
	children: readonly KeyedChild[],
	createPresence: () => ChildPresence,
): Entry[] {
	const present = new Set<string>();
	for (const { id } of children) present.add(id);

	const known = new Map<string, Entry>();
	const leading: Entry[] = [];
	const following = new Map<string, Entry[]>();
	let anchor: string | undefined;
	for (const entry of previous) {
		known.set(entry.id, entry);
		if (present.has(entry.id)) anchor = entry.id;
		else if (isGone(entry)) continue;
		else if (anchor === undefined) leading.push(entry);
		else if (following.has(anchor)) following.get(anchor)!.push(entry);
		else following.set(anchor, [entry]);
	}

	const entries: Entry[] = [];
	function add({ id, name, element, objectKeys }: KeyedChild, remove: boolean): void {
		const old = known.get(id);
		const order = entries.size() + 1;
		const presence = old?.presence ?? createPresence();
		const phase = old?.phase.remove === remove ? old.phase : presence.createPhase(remove, isComponent(element));
		const unchanged = old?.phase === phase && old.element === element && old.order === order;
		// The name is its React key, so a new one, from an Instance that was renamed, would mount it again.
		entries.push(
			unchanged ? old : { id, name: old ? old.name : name, element, objectKeys, order, presence, phase },
		);
	}
	const addExiting = (entry: Entry): void => add(entry, true);

	leading.forEach(addExiting);
	for (const child of children) {
		add(child, false);
		following.get(child.id)?.forEach(addExiting);
	}
	return entries;
}

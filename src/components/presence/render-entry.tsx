import React, { cloneElement } from "@rbxts/react";
import { OrderContext, PresenceContext } from "../../runtime/contexts/presence";
import { isComponent } from "../../runtime/react-internals/elements";
import type { Phase } from "./child-presence";
import type { Entry } from "./merge-entries";
import { PopOut } from "./pop-out";

/** What differs between `DynamicList` and `TransitionFragment`. */
export interface ListKind {
	readonly name: string;
	/** The prop that ends an exit. */
	readonly destroyProp: string;
	/** The props that a component child gets. */
	readonly propsFor: (phase: Phase) => object | undefined;
}

function renderChild(kind: ListKind, entry: Entry): React.Element {
	const { id, name = 1, element, order, phase, cache } = entry;
	if (cache?.over === phase.over) return cache.node;

	// The nearest key names the instance, and the list's own keys are not meant to be seen. A portal has no type.
	const props = isComponent(element) ? kind.propsFor(phase) : undefined;
	const key = tostring(name);
	const asIs = element.type === undefined || (props === undefined && element.key === key);
	const node = (
		<PresenceContext.Provider key={id} value={phase}>
			<OrderContext.Provider value={order}>
				{asIs ? element : cloneElement(element, { ...props, key })}
			</OrderContext.Provider>
		</PresenceContext.Provider>
	);
	entry.cache = { node, over: phase.over };
	return node;
}

export function renderEntry(kind: ListKind, entry: Entry): React.Element {
	const node = renderChild(kind, entry);
	if (!entry.presence.pops) return node;
	return (
		<PopOut key={entry.id} popped={entry.phase.remove}>
			{node}
		</PopOut>
	);
}

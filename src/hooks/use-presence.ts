import { useContext, useLayoutEffect, useMemo } from "@rbxts/react";
import { checkOptions } from "../core/checks/errors";
import { CustomContext, NO_CUSTOM, OrderContext, useHandshake } from "../runtime/contexts/presence";
import { useConstant } from "../runtime/use-constant";

/** What `usePresence` returns. */
export interface Presence<Custom = unknown> {
	/** Whether the child has been removed from its list, and is only mounted for its exit. */
	readonly remove: boolean;
	/** Says that this component's exit is over. It does nothing unless it belongs to the current exit. */
	readonly destroy: () => void;
	/** The child's place in the list from 1, exiting children included. Made for LayoutOrder: it may leave gaps. */
	readonly order: number;
	/** Whether to skip the entrance: true from the first render of a list with `initial={false}` until the removal. */
	readonly skipsEntrance: boolean;
	/** The latest `custom` of the list. */
	readonly custom?: Custom;
}

/** The options of `usePresence`. */
export interface PresenceOptions {
	/** Whether the exit waits for this component's `destroy`. Pass false only to read. @default true */
	readonly hold?: boolean;
}

const OPTIONS = new Set(["hold"]);

/**
 * Gives any descendant of a `DynamicList` or `TransitionFragment` child its part in that child's exit. The child
 * unmounts when every component that uses this hook has called `destroy`. Outside a list, `remove` stays false.
 */
export function usePresence<Custom = unknown>(options?: PresenceOptions): Presence<Custom> {
	if (options !== undefined) checkOptions("usePresence", options, OPTIONS);
	const hold = options?.hold ?? true;
	const handshake = useHandshake(true);
	const { remove, join, release } = handshake;
	const holder = useConstant(() => ({ firm: false, skipped: handshake.skipsEntrance && handshake }));
	useLayoutEffect(() => (hold ? join(holder) : undefined), [hold, join]);
	const destroy = useMemo(() => () => release(holder), [release]);
	const order = useContext(OrderContext);
	const given = useContext(CustomContext);
	const custom = given === NO_CUSTOM ? undefined : (given as Custom);
	return { remove, destroy, order, custom, skipsEntrance: holder.skipped === handshake };
}

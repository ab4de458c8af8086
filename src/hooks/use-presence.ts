import { useContext, useLayoutEffect, useMemo } from "@rbxts/react";
import { checkOptions } from "../core/checks/errors";
import { OrderContext, useHandshake } from "../runtime/contexts/presence";
import { useConstant } from "../runtime/use-constant";

/** What `usePresence` returns. */
export interface Presence {
	/** Whether the child has been removed from its list, and is only mounted for its exit. */
	readonly remove: boolean;
	/** Says that this component's exit is over. It does nothing unless it belongs to the current exit. */
	readonly destroy: () => void;
	/** The child's place in the list from 1, exiting children included. Made for LayoutOrder: it may leave gaps. */
	readonly order: number;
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
export function usePresence(options?: PresenceOptions): Presence {
	if (options !== undefined) checkOptions("usePresence", options, OPTIONS);
	const hold = options?.hold ?? true;
	const { remove, join, release } = useHandshake(true);
	const holder = useConstant(() => ({ firm: false }));
	useLayoutEffect(() => (hold ? join(holder) : undefined), [hold, join]);
	const destroy = useMemo(() => () => release(holder), [release]);
	return { remove, destroy, order: useContext(OrderContext) };
}

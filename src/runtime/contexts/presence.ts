import { createContext, useContext } from "@rbxts/react";

/** A descendant that a list child's exit waits for. */
export interface Holder {
	/** Whether it always releases the exit by itself, so that even the child's own `destroy` prop can wait for it. */
	readonly firm: boolean;
}

/** How a list child's descendants take part in its exit. */
export interface Handshake {
	readonly remove: boolean;
	/** True during the first render of a list with `initial={false}`, and its layout effects. It changes with no render. */
	skipsEntrance?: boolean;
	/** Makes exits wait for `holder`. Returns a function that undoes it. The same function in every handshake. */
	readonly join: (holder: Holder) => () => void;
	readonly release: (holder: Holder) => void;
}

const nothing = (): void => {};

const PRESENT: Handshake = { remove: false, join: () => nothing, release: nothing };

export const PresenceContext = createContext(PRESENT);
const NoPresenceContext = createContext(PRESENT);

// Apart from the handshake, so that what only exits does not render again for a change of order.
export const OrderContext = createContext(1);

/** The value when there is no `custom`, since React warns of a provider whose value is nil. */
export const NO_CUSTOM = {};

/** The `custom` of the nearest list. */
export const CustomContext = createContext<unknown>(NO_CUSTOM);

/** The nearest list child's handshake. What does not listen stays present, and does not render for an exit. */
export function useHandshake(listens: boolean): Handshake {
	return useContext(listens ? PresenceContext : NoPresenceContext);
}

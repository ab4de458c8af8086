import { createContext } from "@rbxts/react";
import type { Transition } from "../transition/transition";
import type { ToastEntry, ToastStore } from "./store";
import type { ToastRecord } from "./toast";

/** What a Viewport tells the parts of one toast. */
export interface ToastScope {
	readonly store: ToastStore;
	readonly entry: ToastEntry;
	readonly toast: ToastRecord;
	/** The viewport's corner or edge, as a share of the screen's size. */
	readonly anchor: Vector2;
	/** Whether the stack is too tall for the screen. */
	readonly scrolls: boolean;
	readonly transition?: Transition;
}

export const ItemContext = createContext<ToastScope | undefined>(undefined);

/** The same, passed on by the Root, so that a part outside it is noticed. */
export const RootContext = createContext<ToastScope | undefined>(undefined);

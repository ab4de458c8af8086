import { Binding, createContext } from "@rbxts/react";

/** What a Switch shares with its Thumb. */
export interface SwitchState {
	/** From 0, off, to 1, on. An expressive spring goes beyond them. */
	readonly slide: Binding<number>;
	readonly isDisabled: boolean;
}

export const SwitchContext = createContext<SwitchState | undefined>(undefined);

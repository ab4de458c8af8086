import { Binding, createContext } from "@rbxts/react";

/** What a Progress shares with its parts. */
export interface ProgressState {
	/** The value as a share of the bar, from 0 to 1. */
	readonly share: Binding<number>;
	/** The share that shows, on its way there. */
	readonly fill: Binding<number>;
	readonly isIndeterminate: boolean;
}

export const ProgressContext = createContext<ProgressState | undefined>(undefined);

import { createContext } from "@rbxts/react";
import type { TabSet } from "./tab-set";

/** The latest change of tab. */
export interface TabChange {
	/** The way from the tab before: a unit vector along X or Y. */
	readonly travel: Vector2;
	/** Which kind of part the selection was in. */
	readonly selection?: "trigger" | "pane";
}

/** What the Root of Tabs shares with its parts. */
export interface TabsState {
	readonly set: TabSet;
	readonly value?: string;
	/** The trigger for `value`. */
	readonly chosen?: GuiObject;
	readonly change: TabChange;
	readonly isDisabled: boolean;
	/** How many Roots this one is inside. */
	readonly depth: number;
	readonly setValue: (value: string) => void;
	/** To be called after a change to `set`. */
	readonly refresh: () => void;
}

export const TabsContext = createContext<TabsState | undefined>(undefined);

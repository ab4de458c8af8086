import { createContext } from "@rbxts/react";
import type { LayerEntry } from "../../input/layer-stack";

/** What `LayerProvider` sets. */
export interface LayerSettings {
	readonly container?: Instance;
	readonly displayOrder: number;
}

export const LayerSettingsContext = createContext<LayerSettings>({ displayOrder: 1000 });

/** The layer that a component is in. */
export interface EnclosingLayer {
	readonly layer?: LayerEntry;
	/** False while that layer, or any around it, is on its way out. */
	readonly isActive: boolean;
	/** True in a window that is closed but kept mounted. */
	readonly isHidden: boolean;
	readonly isModal: boolean;
}

export const LayerContext = createContext<EnclosingLayer>({ isActive: true, isHidden: false, isModal: false });

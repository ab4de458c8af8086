import { Binding, createContext } from "@rbxts/react";

/** What a slider's Root shares with its parts. */
export interface SliderScope {
	/** How far along the track the thumb shows, from 0 to 1. */
	readonly share: Binding<number>;
	/** The factor on the default thumb's size. */
	readonly swell: Binding<number>;
	readonly isVertical: boolean;
	readonly isDisabled: boolean;
	readonly setTrack: (track: GuiObject | undefined) => void;
	readonly setThumb: (thumb: GuiObject | undefined) => void;
}

export const SliderContext = createContext<SliderScope | undefined>(undefined);

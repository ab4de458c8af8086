import { createContext } from "@rbxts/react";

/** The colours of the default looks. */
export interface ThemeColors {
	/** Panels and toasts. */
	readonly surface: Color3;
	/** Buttons, and the tracks of controls. */
	readonly control: Color3;
	/** What is on, chosen or filled: a switch, a tab's indicator, a bar. */
	readonly accent: Color3;
	/** What was lost: the trail of a progress bar. */
	readonly danger: Color3;
	readonly tooltip: Color3;
	/** Outlines and separators. */
	readonly stroke: Color3;
	readonly text: Color3;
	/** Descriptions, placeholders and what is disabled. */
	readonly mutedText: Color3;
	/** What a dialog lays over the game. */
	readonly dim: Color3;
}

/** What every default look is made from. */
export interface Theme {
	readonly colors: ThemeColors;
	/** Each look keeps its own weight. */
	readonly font: Font;
	/** Of buttons and body text. The other sizes keep their proportion to it. */
	readonly textSize: number;
	/** Of a button, in pixels. The other radii keep their proportion to it. */
	readonly cornerRadius: number;
}

export const DEFAULT_THEME: Theme = {
	colors: {
		surface: Color3.fromRGB(32, 34, 41),
		control: Color3.fromRGB(58, 62, 75),
		accent: Color3.fromRGB(88, 132, 255),
		danger: Color3.fromRGB(240, 96, 96),
		tooltip: Color3.fromRGB(16, 17, 21),
		stroke: Color3.fromRGB(78, 83, 99),
		text: Color3.fromRGB(243, 244, 247),
		mutedText: Color3.fromRGB(178, 183, 196),
		dim: new Color3(),
	},
	font: Font.fromName("BuilderSans"),
	textSize: 16,
	cornerRadius: 8,
};

export const ThemeContext = createContext(DEFAULT_THEME);

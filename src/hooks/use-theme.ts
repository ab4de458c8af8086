import { useContext } from "@rbxts/react";
import { Theme, ThemeContext } from "../runtime/contexts/theme";

/** The theme of the nearest `ThemeProvider`, or the default one, for parts of your own that are to match. */
export function useTheme(): Theme {
	return useContext(ThemeContext);
}

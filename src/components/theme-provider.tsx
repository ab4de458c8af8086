import React, { useContext } from "@rbxts/react";
import { checkNonNegative, checkType } from "../core/checks/errors";
import { checkRules, Rule } from "../core/checks/rules";
import { checkValue } from "../core/definitions/check-value";
import { DEFAULT_THEME, ThemeColors, ThemeContext } from "../runtime/contexts/theme";
import { isDeepEqual } from "../runtime/is-deep-equal";
import { useConstant } from "../runtime/use-constant";
import { useProps } from "../runtime/use-props";

/** The props of `ThemeProvider`. What is left out is the enclosing provider's. */
export interface ThemeProviderProps extends React.PropsWithChildren {
	readonly colors?: Partial<ThemeColors>;
	/** Its family and style count. @default Builder Sans */
	readonly font?: Font;
	/** Of buttons and body text. @default 16 */
	readonly textSize?: number;
	/** Of a button, in pixels. @default 8 */
	readonly cornerRadius?: number;
}

const colorRule: Rule = (caller, name, value) => checkValue(caller, name, value, DEFAULT_THEME.colors.text);
const COLOR_RULES = new Map<string, Rule>();
for (const [name] of pairs(DEFAULT_THEME.colors)) COLOR_RULES.set(name, colorRule);

const colorsRule: Rule = (caller, name, value) => checkRules(caller, value, COLOR_RULES, `${name}.`);
const fontRule: Rule = (caller, name, value) => checkType(caller, name, value, "Font");
const RULES = { colors: colorsRule, font: fontRule, textSize: checkNonNegative, cornerRadius: checkNonNegative };

/**
 * Restyles the default look of every primitive inside it.
 *
 * @example
 * <ThemeProvider colors={{ accent: Color3.fromRGB(255, 170, 0) }} cornerRadius={0}>{children}</ThemeProvider>
 */
export function ThemeProvider(given: ThemeProviderProps): React.Element {
	const props = useProps("ThemeProvider", given, RULES);
	const outer = useContext(ThemeContext);
	const { font = outer.font, textSize = outer.textSize, cornerRadius = outer.cornerRadius } = props;
	const theme = { colors: { ...outer.colors, ...props.colors }, font, textSize, cornerRadius };
	// Props written inline are new on each render, and must not render every part again.
	const kept = useConstant(() => ({ theme }));
	if (!isDeepEqual(theme, kept.theme)) kept.theme = theme;
	return <ThemeContext.Provider value={kept.theme}>{props.children}</ThemeContext.Provider>;
}

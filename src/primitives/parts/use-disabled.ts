import { booleanRule } from "../../core/checks/rules";
import { useTheme } from "../../hooks/use-theme";
import type { Theme } from "../../runtime/contexts/theme";

/** What every control that a player can change takes. */
export interface DisabledProps {
	/** Makes it take no input and look muted. A gamepad's selection passes over it. @default false */
	readonly disabled?: boolean;
}

export const DISABLED_RULES = { disabled: booleanRule };

/** To spread into the first argument of `useButton` or `usePart`. */
interface DisabledPart {
	readonly overrides?: object;
	/** Mutes the text of a button's default look. */
	readonly defaults?: object;
}

const INERT = { Interactable: false, Selectable: false };

/** The colour of a fill, such as a switch's track, while its control is disabled. */
export function mute({ colors }: Theme, color: Color3): Color3 {
	return color.Lerp(colors.surface, 0.55);
}

/** Turns a part's instance off while `disabled`. */
export function useDisabled(disabled: boolean): DisabledPart {
	const { colors } = useTheme();
	if (!disabled) return {};
	return { overrides: INERT, defaults: { TextColor3: colors.mutedText.Lerp(colors.surface, 0.35) } };
}

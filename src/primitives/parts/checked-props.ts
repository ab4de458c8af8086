import { booleanRule, functionRule } from "../../core/checks/rules";

/** What a control takes that is on or off. */
export interface CheckedProps {
	/** Makes the state yours: it then changes only when this does. */
	readonly checked?: boolean;
	/** The first state, if `checked` is not given. @default false */
	readonly defaultChecked?: boolean;
	/** Called with the state that the player asks for. */
	readonly onCheckedChange?: (checked: boolean) => void;
}

export const CHECKED_RULES = { checked: booleanRule, defaultChecked: booleanRule, onCheckedChange: functionRule };

import { checkType, describe, fail } from "../../core/checks/errors";
import { booleanRule, checkRules, functionRule, Rule, Rules, stringRule } from "../../core/checks/rules";

/** The button of a toast. Pressing it also dismisses the toast. */
export interface ToastAction {
	readonly label: string;
	readonly onActivated: () => void;
}

/**
 * Why a toast has gone: its time ran out, the player swiped it or pressed its Action or its Close, the game called
 * `dismiss` or `clear`, another took its id, or the queue was full.
 */
export type ToastCloseReason = "timeout" | "swipe" | "action" | "close" | "dismiss" | "clear" | "replaced" | "refused";

/** What a toast says, and for how long. */
export interface ToastContent<Data = unknown> {
	readonly title: string;
	readonly description?: string;
	/** Seconds on screen, or `math.huge` to stay until it is dismissed. @default the toaster's */
	readonly duration?: number;
	readonly action?: ToastAction;
	/** Whether the title and the description are markup. Never set it for what a player wrote. @default false */
	readonly richText?: boolean;
	/** Called once, when the toast goes. It has its own thread, so it may yield or throw. */
	readonly onClose?: (reason: ToastCloseReason) => void;
	/** Anything, for your render function. */
	readonly data?: Data;
}

/** What `show` takes. */
export interface ToastOptions<Data = unknown> extends ToastContent<Data> {
	/** A toast that has this id already is replaced where it stands. @default a new one */
	readonly id?: string;
}

/** A toast, as a render function gets it. */
export interface ToastRecord<Data = unknown> extends ToastContent<Data> {
	readonly id: string;
	readonly duration: number;
}

export const durationRule: Rule = (caller, name, value) => {
	if (typeIs(value, "number") && value > 0) return;
	fail(caller, `${name} must be a number of seconds above 0, or math.huge, but is ${describe(value)}`);
};

const ACTION_RULES: Rules<ToastAction> = { label: stringRule, onActivated: functionRule };

const actionRule: Rule = (caller, name, value) => {
	checkType(caller, name, value, "table");
	checkRules(caller, value, ACTION_RULES, `${name}.`);
	for (const [key, rule] of pairs(ACTION_RULES)) rule(caller, `${name}.${key}`, (value as ToastAction)[key]);
};

export const CONTENT_RULES: Rules<ToastContent> = {
	title: stringRule,
	description: stringRule,
	duration: durationRule,
	action: actionRule,
	richText: booleanRule,
	onClose: functionRule,
	data: () => {},
};

export const TOAST_RULES: Rules<ToastOptions> = { ...CONTENT_RULES, id: stringRule };

/** Checks a whole toast. `prefix` is the way to it, such as "loading.". */
export function checkToast(caller: string, toast: unknown, rules: object, prefix = ""): void {
	checkRules(caller, toast, rules, prefix);
	stringRule(caller, `${prefix}title`, (toast as ToastContent).title);
}

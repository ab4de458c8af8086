import type { PartProps } from "../../components/slot/use-part";
import { functionRule, listOf, oneOf, positiveRule } from "../../core/checks/rules";
import {
	CONTENT_RULES,
	ContentOptions,
	DISMISSABLE_RULES,
	DismissableOptions,
	DismissEvent as DialogDismissEvent,
} from "../parts/content-options";

/** A dismissal that has yet to happen: a dialog's, or a drag toward the edge. */
export type DismissEvent =
	DialogDismissEvent | { readonly reason: "drag"; readonly input?: undefined; readonly preventDefault: () => void };

/** The props of `Sheet.Content`. A `transition` replaces the slide in and out. */
export interface ContentProps
	extends Omit<PartProps<Frame>, "Position" | "AnchorPoint">, ContentOptions, Omit<DismissableOptions, "onDismiss"> {
	/** The edge that it comes from. @default "bottom" */
	readonly side?: "top" | "right" | "bottom" | "left";
	/** How far out it rests: shares of the screen up to 1, and pixels above that. @default as far as its content needs */
	readonly snapPoints?: readonly number[];
	/** Makes the snap point yours: it then changes only when this does. */
	readonly snapPoint?: number;
	/** Where it opens, if `snapPoint` is not given. @default the first of `snapPoints` */
	readonly defaultSnapPoint?: number;
	/** Called when the player asks for another of `snapPoints`. */
	readonly onSnapPointChange?: (snapPoint: number) => void;
	/** Called before a drag, an outside press or ButtonB closes it. */
	readonly onDismiss?: (event: DismissEvent) => void;
}

export const CALLER = "Sheet.Content";

export const RULES = {
	...CONTENT_RULES,
	...DISMISSABLE_RULES,
	side: oneOf("top", "right", "bottom", "left"),
	snapPoints: listOf(positiveRule),
	snapPoint: positiveRule,
	defaultSnapPoint: positiveRule,
	onSnapPointChange: functionRule,
};

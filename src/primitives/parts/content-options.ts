import { containerRule } from "../../components/layer";
import { booleanRule, functionRule } from "../../core/checks/rules";
import { isPressOn } from "../../input/dismissal";
import type { Dismissal } from "../../input/layer-stack";
import { Transition, transitionRule } from "../transition/transition";
import type { Disclosure } from "./disclosure";

/** A dismissal that has yet to happen. */
export interface DismissEvent extends Dismissal {
	/** Vetoes it. */
	readonly preventDefault: () => void;
}

/** What every Content takes. */
export interface ContentOptions {
	/** Where its layer goes. @default the LayerProvider's, or PlayerGui */
	readonly container?: Instance;
	/** How it enters and leaves. */
	readonly transition?: Transition;
}

/** What the Content of a Dialog or a Popover takes besides. */
export interface DismissableOptions {
	/** Called before an outside press or ButtonB closes it. */
	readonly onDismiss?: (event: DismissEvent) => void;
	/** Hands the gamepad's selection back when it closes. @default true */
	readonly restoreFocus?: boolean;
}

/** A part's props and ref, kept apart from those that a `DynamicList` gives its child. */
export interface Forwarded<Props> {
	readonly props: Props;
	readonly forwardedRef: unknown;
}

export const CONTENT_RULES = { container: containerRule, transition: transitionRule };
export const DISMISSABLE_RULES = { onDismiss: functionRule, restoreFocus: booleanRule };

/** Closes a Dialog or a Popover, unless the user vetoes it. */
export function dismiss(root: Disclosure, { onDismiss }: DismissableOptions, dismissal: Dismissal): void {
	const { isModal, trigger } = root;
	// A press on the trigger is left to the trigger. Closing here would make its Activated open the panel again.
	const isPress = dismissal.reason === "outside-press";
	if (isPress && !isModal && trigger && isPressOn(trigger, dismissal.input)) return;

	let isVetoed = false;
	onDismiss?.({
		...dismissal,
		preventDefault: () => {
			isVetoed = true;
		},
	});
	if (!isVetoed) root.setOpen(false);
}

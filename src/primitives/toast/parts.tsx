import React, { forwardRef, ForwardRefExoticComponent, RefAttributes } from "@rbxts/react";
import { usePart } from "../../components/slot/use-part";
import { useTheme } from "../../hooks/use-theme";
import type { LabelProps } from "../parts/create-label";
import { ButtonProps, useButton } from "../parts/use-button";
import { useRoot } from "../parts/use-root";
import { RootContext, ToastScope } from "./contexts";
import { getTextLook } from "./looks";

type Label = ForwardRefExoticComponent<LabelProps & RefAttributes<TextLabel>>;

const ACTION_LOOK = { LayoutOrder: 999 };
const CLOSE_LOOK = { Text: "Close", LayoutOrder: 1000 };

function createText(caller: string, field: "title" | "description"): Label {
	return forwardRef<TextLabel, LabelProps>((props, ref) => {
		const { toast } = useRoot(RootContext, caller);
		const behaviour = { Text: toast[field], RichText: toast.richText === true };
		const look = getTextLook(useTheme(), field, props);
		const element = usePart({ caller, className: "textlabel", look, behaviour }, props, ref);
		return (toast[field] ?? props.Text) === undefined ? <></> : element;
	});
}

/** Whether it was this that dismissed it: a second press may come before the exit has begun. */
function dismiss({ store, entry }: ToastScope, reason: "action" | "close"): boolean {
	return store.find(entry.toast.id) === entry && store.dismiss(entry.toast.id, reason);
}

/** The toast's title. */
export const Title = createText("Toast.Title", "title");

/** The toast's description. It renders nothing if there is none, and no `Text`. */
export const Description = createText("Toast.Description", "description");

/** A button that dismisses the toast and runs its action. It renders nothing if there is none, and no `Text`. */
export const Action = forwardRef<TextButton, ButtonProps>((props, ref) => {
	const caller = "Toast.Action";
	const scope = useRoot(RootContext, caller);
	const { action } = scope.toast;
	// The dismissal comes first, so that the action may yield, throw, or show the same id again.
	const Activated = (): unknown => dismiss(scope, "action") && action?.onActivated();
	const behaviour = { Event: { Activated }, Text: props.asChild ? undefined : action?.label };
	const element = useButton({ caller, behaviour, defaults: ACTION_LOOK }, props, ref);
	return (action ?? props.Text) === undefined ? <></> : element;
});

/** A button that dismisses the toast. */
export const Close = forwardRef<TextButton, ButtonProps>((props, ref) => {
	const caller = "Toast.Close";
	const scope = useRoot(RootContext, caller);
	const behaviour = { Event: { Activated: () => dismiss(scope, "close") } };
	return useButton({ caller, behaviour, defaults: CLOSE_LOOK }, props, ref);
});

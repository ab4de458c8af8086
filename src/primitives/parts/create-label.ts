import { Context, forwardRef, ForwardRefExoticComponent, RefAttributes } from "@rbxts/react";
import type { ThemedLook } from "../../components/slot/look";
import { PartProps, usePart } from "../../components/slot/use-part";
import { useRoot } from "./use-root";

/** The props of a part that is text. */
export type LabelProps = PartProps<TextLabel>;

/** Makes a part that is only text, such as a Title. */
export function createLabel<T>(
	caller: string,
	context: Context<T | undefined>,
	look: ThemedLook,
): ForwardRefExoticComponent<LabelProps & RefAttributes<TextLabel>> {
	return forwardRef<TextLabel, LabelProps>((props, ref) => {
		useRoot(context, caller);
		return usePart({ caller, className: "textlabel", look }, props, ref);
	});
}

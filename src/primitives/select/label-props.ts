import { flattenChildren } from "../../components/presence/flatten-children";
import type { ButtonProps } from "../parts/use-button";

/** The props that show a label on a part. With `asChild` it may be an ImageButton, which has no Text. */
export function getLabelProps(caller: string, { asChild, children }: ButtonProps, label: string): { Text?: string } {
	const child = asChild ? flattenChildren(caller, children, false)[0] : undefined;
	return child?.element.type === "ImageButton" ? {} : { Text: label };
}

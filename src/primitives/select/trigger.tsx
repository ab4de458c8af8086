import React, { forwardRef } from "@rbxts/react";
import { getDecorations, themed } from "../../components/slot/look";
import { stringRule } from "../../core/checks/rules";
import { useTheme } from "../../hooks/use-theme";
import { useProps } from "../../runtime/use-props";
import { getItemHeight, LABEL, labelPadding, mark } from "../menu/looks";
import { createMenuTrigger, TriggerProps as MenuTriggerProps } from "../menu/trigger";
import { useRoot } from "../parts/use-root";
import { getLabelProps } from "./label-props";
import { findOption } from "./options";
import { SelectContext } from "./root";

/** The props of `Select.Trigger`. */
export type TriggerProps = MenuTriggerProps & {
	/** Shown while none of the items is chosen. @default "" */
	readonly placeholder?: string;
};

const CALLER = "Select.Trigger";
const RULES = { placeholder: stringRule };
const Button = createMenuTrigger(CALLER, SelectContext);

/** Laid over the look of a button. Its width is fixed: no choice moves what is beside it, and it fits a phone. */
const LOOK = themed((theme) => ({
	props: { ...LABEL, TextWrapped: false, Size: UDim2.fromOffset(200, getItemHeight(theme)) },
	children: [
		labelPadding(true),
		mark(theme, "Arrow", { Text: "▼", TextSize: 12, TextColor3: theme.colors.mutedText }),
	],
}));

/** A button that shows the chosen label, and opens the list or closes it. */
export const Trigger = forwardRef<TextButton, TriggerProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const { options, value, isDisabled } = useRoot(SelectContext, CALLER);
	const theme = useTheme();
	const chosen = findOption(options, value);
	const disabled = isDisabled || props.disabled;
	const label = getLabelProps(CALLER, props, chosen?.label ?? props.placeholder ?? "");
	if (props.asChild || props.unstyled) return <Button {...label} {...props} ref={ref} />;

	const look = LOOK(theme);
	const muted = chosen || disabled ? undefined : { TextColor3: theme.colors.mutedText };
	return (
		<Button {...look.props} {...muted} {...label} {...props} ref={ref}>
			<>{getDecorations(CALLER, look, props.children)}</>
			<>{props.children}</>
		</Button>
	);
});

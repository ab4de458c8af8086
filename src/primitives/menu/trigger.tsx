import React, { Context, forwardRef, ForwardRefExoticComponent, RefAttributes } from "@rbxts/react";
import { useProps } from "../../runtime/use-props";
import { createTrigger, Disclosure } from "../parts/disclosure";
import type { ButtonProps } from "../parts/use-button";
import { DISABLED_RULES, DisabledProps, useDisabled } from "../parts/use-disabled";

/** The props of `Menu.Trigger`. */
export type TriggerProps = ButtonProps & DisabledProps;

/** Makes a Popover's kind of Trigger that also takes `disabled`. */
export function createMenuTrigger<T extends Disclosure>(
	caller: string,
	context: Context<T | undefined>,
): ForwardRefExoticComponent<TriggerProps & RefAttributes<TextButton>> {
	const Button = createTrigger(caller, context);
	return forwardRef<TextButton, TriggerProps>((given, ref) => {
		const props = useProps(caller, given, DISABLED_RULES);
		const off = useDisabled(props.disabled ?? false);
		const muted = props.asChild || props.unstyled ? undefined : off.defaults;
		return <Button {...muted} {...props} {...off.overrides} ref={ref} />;
	});
}

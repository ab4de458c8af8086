import React, { Context, forwardRef, ForwardRefExoticComponent, RefAttributes } from "@rbxts/react";
import { useProps } from "../../runtime/use-props";
import { createTrigger } from "../parts/disclosure";
import type { ButtonProps } from "../parts/use-button";
import { DISABLED_RULES, DisabledProps, useDisabled } from "../parts/use-disabled";
import { useRoot } from "../parts/use-root";
import type { Menu } from "./root";

/** The props of `Menu.Trigger`. */
export type TriggerProps = ButtonProps & DisabledProps;

/** Makes a Popover's kind of Trigger that also takes `disabled`. */
export function createMenuTrigger<T extends Menu>(
	caller: string,
	context: Context<T | undefined>,
): ForwardRefExoticComponent<TriggerProps & RefAttributes<TextButton>> {
	const Button = createTrigger(caller, context);
	return forwardRef<TextButton, TriggerProps>((given, ref) => {
		const props = useProps(caller, given, DISABLED_RULES);
		const { isDisabled } = useRoot(context, caller);
		const off = useDisabled(isDisabled || props.disabled === true);
		const muted = props.asChild || props.unstyled ? undefined : off.defaults;
		return <Button {...muted} {...props} {...off.overrides} ref={ref} />;
	});
}

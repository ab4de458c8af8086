import React, { forwardRef, useLayoutEffect, useMemo } from "@rbxts/react";
import { useTheme } from "../../hooks/use-theme";
import { useProps } from "../../runtime/use-props";
import { TOUCH_TARGET } from "../parts/looks";
import { ButtonProps, useButton } from "../parts/use-button";
import { DISABLED_RULES, DisabledProps, useDisabled } from "../parts/use-disabled";
import { useRoot } from "../parts/use-root";
import { useSettle } from "../parts/use-settle";
import { useTriggerRef } from "../parts/use-trigger-ref";
import { CollapsibleContext } from "./root";

/** The props of `Collapsible.Trigger`. */
export type TriggerProps = ButtonProps & DisabledProps;

const CALLER = "Collapsible.Trigger";
const SIGN = 12;
const DEFAULTS = {
	Size: new UDim2(1, 0, 0, TOUCH_TARGET),
	AutomaticSize: Enum.AutomaticSize.Y,
	LayoutOrder: -1,
	TextXAlignment: Enum.TextXAlignment.Left,
	TextWrapped: true,
};
const BAR = { AnchorPoint: new Vector2(0.5, 0.5), Position: new UDim2(1, 16, 0.5, 0), BorderSizePixel: 0 };
/** The wider side keeps the text off the sign. */
const PADDING = <uipadding key="Padding" PaddingLeft={new UDim(0, 16)} PaddingRight={new UDim(0, 38)} />;

/** A plus that becomes a minus. A turning arrow would show outside a list, as Roblox does not clip what is rotated. */
function Sign({ isOpen }: { readonly isOpen: boolean }): React.Element {
	const color = useTheme().colors.mutedText;
	const target = UDim2.fromOffset(2, isOpen ? 2 : SIGN);
	const [upright, settleTo] = useSettle(target, {});
	useLayoutEffect(() => settleTo(target), [isOpen]);
	return (
		<>
			<frame key="Minus" {...BAR} Size={UDim2.fromOffset(SIGN, 2)} BackgroundColor3={color} />
			<frame key="Upright" {...BAR} Size={upright} BackgroundColor3={color} />
		</>
	);
}

/** A button that opens the content, or closes it. With no children it shows a plus or a minus. */
export const Trigger = forwardRef<TextButton, TriggerProps>((given, ref) => {
	const props = useProps(CALLER, given, DISABLED_RULES);
	const { isOpen, isDisabled, setOpen, setTrigger } = useRoot(CollapsibleContext, CALLER);
	const off = useDisabled(isDisabled || props.disabled === true);
	const triggerRef = useTriggerRef(setTrigger);
	const behaviour = { Event: { Activated: () => setOpen(!isOpen) } };
	const hasSign = props.children === undefined && !props.asChild && !props.unstyled;
	const sign = useMemo(() => [PADDING, <Sign key="Sign" isOpen={isOpen} />], [isOpen]);
	return useButton(
		{ caller: CALLER, behaviour, ref: triggerRef, ...off, defaults: { ...DEFAULTS, ...off.defaults } },
		hasSign ? { ...props, children: sign } : props,
		ref,
	);
});

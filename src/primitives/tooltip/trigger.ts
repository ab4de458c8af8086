import { forwardRef, useContext, useLayoutEffect, useState } from "@rbxts/react";
import { UserInputService } from "@rbxts/services";
import { LayerContext } from "../../hooks/layers/contexts";
import { isMouseCovered, watchLayers } from "../../input/layer-stack";
import { ACCEPT_KEYS } from "../../hooks/internal/interaction-tracker";
import { useConstant } from "../../hooks/internal/use-constant";
import { ButtonProps, useButton } from "../shared/use-button";
import { useRoot } from "../shared/use-root";
import { useTriggerRef } from "../shared/use-trigger-ref";
import { Attention } from "./attention";
import { TooltipContext } from "./root";

const CALLER = "Tooltip.Trigger";
const { MouseButton1, MouseButton2, Touch } = Enum.UserInputType;

/** Takes the Activated from the release of a long press: the player only wanted to read. */
const HELD = { Active: false };

/** What the tooltip is about. By default it is a button; with `asChild` it may be any GuiObject. */
export const Trigger = forwardRef<TextButton, ButtonProps>((props, ref) => {
	const { isOpen, setOpen, setTrigger, getDelay } = useRoot(TooltipContext, CALLER);
	const { layer } = useContext(LayerContext);
	const [isHeld, setHeld] = useState(false);

	const isHidden = (): boolean => isMouseCovered(layer);
	const show = (trigger: GuiObject): void => {
		setTrigger(trigger);
		setOpen(true);
	};
	const listener = { show, hide: () => setOpen(false), setHeld, isHidden };
	const attention = useConstant(() => new Attention(listener));
	attention.listener = listener;
	useLayoutEffect(() => () => attention.stop(), []);
	useLayoutEffect(() => (isOpen ? watchLayers(() => isHidden() && attention.leave()) : undefined), [isOpen]);

	const onMouse = (trigger: GuiObject): void => {
		if (UserInputService.GetLastInputType() === Touch) return;
		if (isHidden()) attention.leave();
		else attention.hover(trigger, getDelay());
	};
	const events = {
		MouseEnter: (trigger: GuiObject) => {
			attention.forgetHover();
			onMouse(trigger);
		},
		MouseMoved: onMouse,
		MouseLeave: () => attention.leave(),
		SelectionGained: show,
		SelectionLost: () => attention.hide(),
		InputBegan: (trigger: GuiObject, input: InputObject) => {
			const { UserInputType: device, UserInputState: state, KeyCode: key } = input;
			if (device === Touch && state === Enum.UserInputState.Begin) attention.hold(trigger, input);
			else if (device === MouseButton1 || device === MouseButton2 || ACCEPT_KEYS.has(key)) attention.hide();
		},
	};
	const part = { behaviour: { Event: events }, overrides: isHeld ? HELD : undefined, ref: useTriggerRef(setTrigger) };
	return useButton({ ...part, caller: CALLER }, props, ref);
});

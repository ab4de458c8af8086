import { Context, forwardRef, ForwardRefExoticComponent, RefAttributes, useMemo } from "@rbxts/react";
import { booleanRule } from "../../core/checks/rules";
import { useProps } from "../../runtime/use-props";
import { ButtonProps, useButton } from "./use-button";
import { OPEN_RULES, OpenProps, useCheckedOpenState } from "./use-open-state";
import { useRoot } from "./use-root";
import { SetTrigger, useTriggerRef, useTriggerState } from "./use-trigger-ref";

/** What the Root of a Dialog or a Popover shares with its parts. */
export interface Disclosure {
	readonly isOpen: boolean;
	readonly isModal: boolean;
	readonly trigger?: GuiObject;
	readonly setOpen: (open: boolean) => void;
	readonly setTrigger: SetTrigger;
}

type Button = ForwardRefExoticComponent<ButtonProps & RefAttributes<TextButton>>;

const RULES = { ...OPEN_RULES, modal: booleanRule };

/** Puts a Close after any content that has no LayoutOrder. */
const CLOSE_LOOK = { Text: "Close", LayoutOrder: 1000 };

export function useDisclosure(caller: string, given: OpenProps & { modal?: boolean }, byDefault: boolean): Disclosure {
	const props = useProps(caller, given, RULES);
	const [isOpen, setOpen] = useCheckedOpenState(props);
	const [trigger, setTrigger] = useTriggerState(isOpen);
	const isModal = props.modal ?? byDefault;
	return useMemo(() => ({ isOpen, isModal, trigger, setOpen, setTrigger }), [isOpen, isModal, trigger ?? false]);
}

export function createTrigger<T extends Disclosure>(caller: string, context: Context<T | undefined>): Button {
	return forwardRef<TextButton, ButtonProps>((props, ref) => {
		const { isOpen, setOpen, setTrigger } = useRoot(context, caller);
		const Activated = (button: GuiButton): void => {
			if (!isOpen) setTrigger(button);
			setOpen(!isOpen);
		};
		const triggerRef = useTriggerRef(setTrigger);
		return useButton({ caller, behaviour: { Event: { Activated } }, ref: triggerRef }, props, ref);
	});
}

export function createClose<T extends Disclosure>(caller: string, context: Context<T | undefined>): Button {
	return forwardRef<TextButton, ButtonProps>((props, ref) => {
		const { setOpen } = useRoot(context, caller);
		const behaviour = { Event: { Activated: () => setOpen(false) } };
		return useButton({ caller, behaviour, defaults: CLOSE_LOOK }, props, ref);
	});
}

import { Dispatch, SetStateAction, useMemo } from "@rbxts/react";
import { useMutable } from "./use-mutable";

export type SetTrigger = Dispatch<SetStateAction<GuiObject | undefined>>;

interface Slot {
	trigger?: GuiObject;
	hasOpened: boolean;
	readonly set: SetTrigger;
}

/** A Root's trigger. It is reported only from the first opening, so that mounting a closed Root takes one render. */
export function useTriggerState(isOpen: boolean): LuaTuple<[trigger: GuiObject | undefined, setTrigger: SetTrigger]> {
	const slot: Slot = useMutable((refresh): Slot => ({
		hasOpened: false,
		set: (action) => {
			const previous = slot.trigger;
			slot.trigger = typeIs(action, "function") ? action(previous) : action;
			if (slot.hasOpened && slot.trigger !== previous) refresh();
		},
	}));
	slot.hasOpened ||= isOpen;
	return $tuple(slot.hasOpened ? slot.trigger : undefined, slot.set);
}

/** The ref of a Trigger. Of several in one Root, the first to mount is the Root's trigger until another is used. */
export function useTriggerRef(setTrigger: SetTrigger): (instance: GuiObject | undefined) => void {
	return useMemo(() => {
		let own: GuiObject | undefined;
		return (instance) => {
			const previous = own;
			own = instance;
			setTrigger((current) => (current === undefined || current === previous ? instance : current));
		};
	}, [setTrigger]);
}

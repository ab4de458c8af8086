import { Dispatch, SetStateAction, useMemo } from "@rbxts/react";

export type SetTrigger = Dispatch<SetStateAction<GuiObject | undefined>>;

/** The ref of a Trigger. Of several in one Root, the first counts until another is used, and no other unseats it. */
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

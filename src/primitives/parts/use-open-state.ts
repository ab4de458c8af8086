import React, { useContext, useLayoutEffect } from "@rbxts/react";
import { booleanRule, functionRule } from "../../core/checks/rules";
import { LayerContext } from "../../runtime/contexts/layer";
import { useProps } from "../../runtime/use-props";
import { useControllableState } from "./use-controllable-state";

/** What every Root takes. */
export interface OpenProps extends React.PropsWithChildren {
	/** Makes the state yours: it then changes only when this does. */
	readonly open?: boolean;
	/** The first state, if `open` is not given. @default false */
	readonly defaultOpen?: boolean;
	/** Called when the player, or the loss of an anchor, asks for the other state. */
	readonly onOpenChange?: (open: boolean) => void;
}

export const OPEN_RULES = { open: booleanRule, defaultOpen: booleanRule, onOpenChange: functionRule };

/** Whether a primitive is open. One that is inside the content of another closes with it. */
export function useOpenState(
	caller: string,
	given: OpenProps,
): LuaTuple<[isOpen: boolean, setOpen: (open: boolean) => void]> {
	return useCheckedOpenState(useProps(caller, given, OPEN_RULES));
}

/** `useOpenState` for a Root that has `OPEN_RULES` among its own. */
export function useCheckedOpenState(props: OpenProps): LuaTuple<[isOpen: boolean, setOpen: (open: boolean) => void]> {
	const [open, setOpen] = useControllableState(props.open, props.defaultOpen ?? false, props.onOpenChange);
	const { isActive } = useContext(LayerContext);
	useLayoutEffect(() => {
		if (open && !isActive) setOpen(false);
	}, [open, isActive]);
	return $tuple(open && isActive, setOpen);
}

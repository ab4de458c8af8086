import React, { createContext, forwardRef, useMemo, useState } from "@rbxts/react";
import { PartProps, usePart } from "../../components/slot/use-part";
import { useProps } from "../../runtime/use-props";
import { STACK_LOOK } from "../pane/looks";
import { useControllableState } from "../parts/use-controllable-state";
import { DISABLED_RULES, DisabledProps } from "../parts/use-disabled";
import { OPEN_RULES, OpenProps } from "../parts/use-open-state";

/** The props of `Collapsible.Root`. */
export type RootProps = PartProps<Frame> & OpenProps & DisabledProps;

interface Collapsible {
	readonly isOpen: boolean;
	readonly isDisabled: boolean;
	readonly trigger?: GuiObject;
	readonly setOpen: (open: boolean) => void;
	readonly setTrigger: React.Dispatch<React.SetStateAction<GuiObject | undefined>>;
}

export const CollapsibleContext = createContext<Collapsible | undefined>(undefined);

const CALLER = "Collapsible.Root";
const RULES = { ...DISABLED_RULES, ...OPEN_RULES };

/** Holds whether the content is open, in a frame that stacks the parts. */
export const Root = forwardRef<Frame, RootProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	// Not `useOpenState`: unlike an overlay, it stays open while the dialog or window around it closes.
	const [isOpen, setOpen] = useControllableState(props.open, props.defaultOpen ?? false, props.onOpenChange);
	const [trigger, setTrigger] = useState<GuiObject>();
	const isDisabled = props.disabled ?? false;
	const collapsible = useMemo(
		() => ({ isOpen, isDisabled, trigger, setOpen, setTrigger }),
		[isOpen, isDisabled, trigger ?? false],
	);
	const element = usePart({ caller: CALLER, className: "frame", look: STACK_LOOK }, props, ref);
	return <CollapsibleContext.Provider value={collapsible}>{element}</CollapsibleContext.Provider>;
});

import React, { createContext, useMemo, useState } from "@rbxts/react";
import { Disclosure, useDisclosure } from "../parts/disclosure";
import type { OpenProps } from "../parts/use-open-state";

/** The props of `Popover.Root`. */
export interface RootProps extends OpenProps {
	/** Blocks the pointer, traps the selection and frees a locked mouse while it is open. @default false */
	readonly modal?: boolean;
}

export interface Popover extends Disclosure {
	/** The instance of the Anchor part. */
	readonly anchor?: GuiObject;
	readonly setAnchor: (anchor: GuiObject | undefined) => void;
}

export const PopoverContext = createContext<Popover | undefined>(undefined);

/** Holds a popover's state. It renders no instance. */
export function Root(props: RootProps): React.Element {
	const disclosure = useDisclosure("Popover.Root", props, false);
	const [anchor, setAnchor] = useState<GuiObject>();
	const popover = useMemo(() => ({ ...disclosure, anchor, setAnchor }), [disclosure, anchor ?? false]);
	return <PopoverContext.Provider value={popover}>{props.children}</PopoverContext.Provider>;
}

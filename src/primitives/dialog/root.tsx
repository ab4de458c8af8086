import React, { createContext, useState } from "@rbxts/react";
import type { Handshake } from "../../runtime/contexts/presence";
import { Disclosure, useDisclosure } from "../parts/disclosure";
import type { OpenProps } from "../parts/use-open-state";

/** The props of `Dialog.Root`. */
export interface RootProps extends OpenProps {
	/** Blocks the pointer, traps the selection and frees a locked mouse while it is open. @default true */
	readonly modal?: boolean;
}

/** Where the Overlay goes in the Content's layer, and how it takes part in that layer's exit. */
export interface OverlaySlot {
	readonly parent: Instance;
	readonly handshake: Handshake;
}

export const DialogContext = createContext<Disclosure | undefined>(undefined);
export const OverlaySlotContext = createContext<OverlaySlot | false>(false);
export const SetOverlaySlotContext = createContext<(slot: OverlaySlot | undefined) => void>(() => {});

/** Holds a dialog's state. It renders no instance. */
export function Root(props: RootProps): React.Element {
	return useDialogRoot("Dialog.Root", props);
}

export function useDialogRoot(caller: string, props: RootProps): React.Element {
	const dialog = useDisclosure(caller, props, true);
	const [slot, setSlot] = useState<OverlaySlot>();
	return (
		<DialogContext.Provider value={dialog}>
			<SetOverlaySlotContext.Provider value={setSlot}>
				<OverlaySlotContext.Provider value={slot ?? false}>{props.children}</OverlaySlotContext.Provider>
			</SetOverlaySlotContext.Provider>
		</DialogContext.Provider>
	);
}

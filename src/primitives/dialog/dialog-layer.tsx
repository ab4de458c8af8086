import React, { createContext, useContext, useLayoutEffect } from "@rbxts/react";
import { Layer } from "../../components/layer";
import { usePresence } from "../../hooks/use-presence";
import { ContentOptions, dismiss, DismissableOptions } from "../parts/content-options";
import type { Transition } from "../transition/transition";
import { Motion, useTransition } from "../transition/use-transition";
import { OverlayOutlet } from "./overlay";
import { DialogContext } from "./root";

interface DialogLayerProps {
	readonly options: ContentOptions & DismissableOptions;
	readonly transition: Transition;
	readonly render: (motion: Motion) => React.Element;
}

const OUTLET = <OverlayOutlet />;

/** Tells a `Dialog.Host` that a panel is mounted, until the function that it returns is called. */
export const OccupyContext = createContext<() => (() => void) | undefined>(() => undefined);

/** The layer of an open Dialog or Sheet, with its Overlay, its dismissal and its transition. */
export function DialogLayer({ options, transition, render }: DialogLayerProps): React.Element {
	const dialog = useContext(DialogContext)!;
	const { remove, destroy } = usePresence();
	const motion = useTransition(transition, !remove, destroy);
	useLayoutEffect(useContext(OccupyContext), []);
	return (
		<Layer
			container={options.container}
			active={!remove}
			modal={dialog.isModal}
			anchor={dialog.trigger}
			backdrop={OUTLET}
			onDismiss={(dismissal) => dismiss(dialog, options, dismissal)}
		>
			{render(motion)}
		</Layer>
	);
}

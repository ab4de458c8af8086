import React, { forwardRef, useContext, useLayoutEffect, useRef } from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { themed } from "../../components/slot/look";
import { PartProps, usePart } from "../../components/slot/use-part";
import { usePresence } from "../../hooks/use-presence";
import { createCanvasGroupRevealRecipe } from "../../recipes/presence-recipes";
import { PresenceContext } from "../../runtime/contexts/presence";
import { useProps } from "../../runtime/use-props";
import type { Forwarded } from "../parts/content-options";
import { useRoot } from "../parts/use-root";
import { MotionFrame } from "../transition/motion-frame";
import { Transition, transitionRule } from "../transition/transition";
import { useTransition } from "../transition/use-transition";
import { DialogContext, OverlaySlotContext, SetOverlaySlotContext } from "./root";

/** The props of `Dialog.Overlay`. */
export type OverlayProps = PartProps<Frame> & {
	/** How it enters and leaves. @default a fade of 0.15 s */
	readonly transition?: Transition;
};

const CALLER = "Dialog.Overlay";
const RULES = { transition: transitionRule };
const LOOK = themed(({ colors }) => ({
	props: { BackgroundColor3: colors.dim, BackgroundTransparency: 0.5, BorderSizePixel: 0 },
}));
const BEHAVIOUR = { Size: UDim2.fromScale(1, 1) };

/** On the default look this equals `createOverlayFadeRecipe`, and it also suits any other transparency, or children. */
const FADE = createCanvasGroupRevealRecipe(0, 0.15);

function Dim({ props, forwardedRef }: Forwarded<OverlayProps>): React.Element {
	const { remove, destroy } = usePresence();
	const motion = useTransition(props.transition ?? FADE, !remove, destroy);
	const part = { caller: CALLER, name: "DialogOverlay", look: LOOK, behaviour: BEHAVIOUR };
	const dim = usePart({ ...part, className: "frame", overrides: motion.panelProps }, props, forwardedRef);
	return <MotionFrame motion={motion}>{dim}</MotionFrame>;
}

/** Marks the place of the Overlay in a dialog's layer. */
export function OverlayOutlet(): React.Element {
	const folder = useRef<Folder>();
	const handshake = useContext(PresenceContext);
	const setSlot = useContext(SetOverlaySlotContext);
	useLayoutEffect(() => setSlot({ parent: folder.current!, handshake }), [handshake]);
	useLayoutEffect(() => () => setSlot(undefined), []);
	return <folder key="Overlay" ref={folder} />;
}

/** Dims all that is behind a modal dialog. It may be beside the Content or inside it. */
export const Overlay = forwardRef<Frame, OverlayProps>((props, ref) => useOverlay(CALLER, props, ref));

export function useOverlay(caller: string, given: OverlayProps, ref: unknown): React.Element {
	const props = useProps(caller, given, RULES);
	const { isModal } = useRoot(DialogContext, caller);
	const slot = useContext(OverlaySlotContext);
	if (!isModal || !slot) return <></>;
	return createPortal(
		<PresenceContext.Provider value={slot.handshake}>
			<Dim props={props} forwardedRef={ref} />
		</PresenceContext.Provider>,
		slot.parent,
	);
}

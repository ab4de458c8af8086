import React, { forwardRef, useContext, useMemo, useState } from "@rbxts/react";
import { useFocusScope } from "../../components/focus/use-focus-scope";
import { useLayer } from "../../components/layer";
import { SlotProps, usePart } from "../../components/slot/use-part";
import { booleanRule } from "../../core/checks/rules";
import { usePresence } from "../../hooks/use-presence";
import type { Dismissal } from "../../input/layer-stack";
import { createCanvasGroupRevealRecipe } from "../../recipes/presence-recipes";
import { LayerContext } from "../../runtime/contexts/layer";
import { composeBindings } from "../../runtime/pretty-hooks";
import { useProps } from "../../runtime/use-props";
import { ScreenFit } from "../fit/screen-fit";
import { CONTENT_RULES, ContentOptions, Forwarded } from "../parts/content-options";
import { PanelShield } from "../parts/panel-shield";
import { useExit } from "../parts/use-exit";
import { MotionFrame } from "../transition/motion-frame";
import { Motion, useTransition } from "../transition/use-transition";
import type { WindowManager } from "./create-window-manager";
import { Kept } from "./kept";
import type { WindowEntry } from "./store";
import { useKeyboardLift } from "./use-keyboard-lift";
import { useWindowEntry } from "./use-window";

/** The props of `Window`. Native ones go to its frame, which by default is clear and fills the layer. */
export interface WindowProps<Name extends string> extends SlotProps<Frame>, ContentOptions {
	readonly manager: WindowManager<Name>;
	readonly name: NoInfer<Name>;
	/** Keeps the children mounted while it is closed, hidden and unselectable. @default false */
	readonly keepMounted?: boolean;
	/** Takes the gamepad's selection when it opens, and closes on ButtonB. @default false */
	readonly dismissable?: boolean;
	/**
	 * Blocks the pointer from all beneath it, traps the selection, frees a locked mouse, and keeps its frame on the
	 * screen, scrolling if need be. Changing it remounts the children. @default false
	 */
	readonly modal?: boolean;
}

interface Shown extends Forwarded<WindowProps<string>> {
	readonly entry: WindowEntry;
	readonly isHidden?: boolean;
}

const CALLER = "Window";
const RULES = { ...CONTENT_RULES, keepMounted: booleanRule, dismissable: booleanRule, modal: booleanRule };
const REVEAL = createCanvasGroupRevealRecipe(8);
const LOOK = { props: { Size: UDim2.fromScale(1, 1), BackgroundTransparency: 1, BorderSizePixel: 0 } };

function Panel({ props, forwardedRef, isHidden, motion }: Shown & { readonly motion: Motion }): React.Element {
	const { layer, isModal } = useContext(LayerContext);
	const [panel, setPanel] = useState<Frame>();
	const behaviour = useFocusScope(panel, { active: props.dismissable === true || isModal, trapped: isModal });
	const lift = useKeyboardLift(isHidden || isModal ? undefined : panel, layer?.stage);
	const offset = useMemo(() => composeBindings(motion.offset, lift, (slide, rise) => slide.add(rise)), []);
	const overrides = { ...motion.panelProps, Visible: isHidden ? false : undefined };
	const element = usePart(
		{ caller: CALLER, className: "frame", name: props.name, look: LOOK, behaviour, overrides, ref: setPanel },
		props,
		forwardedRef,
	);
	// A modal one is fitted as a dialog is, since a close button that is off the screen would trap the player.
	return (
		<MotionFrame motion={{ ...motion, offset }}>
			{isModal ? (
				<ScreenFit panel={panel} keepsPlace={typeIs(props.Position, "table")}>
					{element}
				</ScreenFit>
			) : (
				element
			)}
			{!isModal && panel && motion.isPresent && <PanelShield panel={panel} needsActive />}
		</MotionFrame>
	);
}

function WindowLayer(shown: Shown): React.Element {
	const { manager, name, transition = REVEAL, container, dismissable, modal } = shown.props;
	const { remove, destroy } = usePresence();
	const motion = useTransition(transition, !remove, destroy);
	const onDismiss = ({ reason }: Dismissal): void => {
		if (reason === "back-button") manager.close(name);
	};
	return useLayer(
		{
			container,
			active: !remove,
			modal,
			level: "window",
			order: shown.entry.layer,
			onDismiss: dismissable ? onDismiss : undefined,
			children: <Panel {...shown} motion={motion} />,
		},
		{ openedAt: shown.entry.openedAt, isHidden: shown.isHidden },
	);
}

/** Shows its children in a layer of their own while a window is open, and through its exit. */
export const Window = forwardRef<Frame, WindowProps<string>>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const [isOpen, entry] = useWindowEntry(CALLER, props.manager, props.name);
	// One that is inside another window shows only with it.
	const isPresent = useContext(LayerContext).isActive && isOpen;
	const render = (isHidden: boolean): React.Element => (
		<WindowLayer key={props.name} props={props} forwardedRef={ref} entry={entry} isHidden={isHidden} />
	);
	const { keepMounted = false } = props;
	const content = useExit(!keepMounted && isPresent && render(false), keepMounted);
	return keepMounted ? <Kept key={props.name} isPresent={isPresent} render={render} /> : content;
}) as <Name extends string>(props: WindowProps<Name> & React.RefAttributes<Frame>) => React.Element;

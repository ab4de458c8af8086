import React, { forwardRef, useMemo, useState } from "@rbxts/react";
import { LayoutMotion } from "../../components/layout-motion";
import { PartProps, usePart } from "../../components/slot/use-part";
import { booleanRule } from "../../core/checks/rules";
import { usePresence } from "../../hooks/use-presence";
import { createCanvasGroupRevealRecipe } from "../../recipes/presence-recipes";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { PanelShield } from "../parts/panel-shield";
import { usePanelSize } from "../parts/use-panel-size";
import { useRoot } from "../parts/use-root";
import { MotionFrame } from "../transition/motion-frame";
import { readTracks, Transition, transitionRule } from "../transition/transition";
import { useTransition } from "../transition/use-transition";
import { ItemContext, RootContext } from "./contexts";
import { ROOT_LOOK } from "./looks";
import { useHoverHold } from "./use-hover-hold";
import { useSwipe } from "./use-swipe";

/** The props of `Toast.Root`. */
export type RootProps = PartProps<Frame> & {
	/** How this toast enters and leaves. @default the Viewport's */
	readonly transition?: Transition;
	/** Whether a swipe to either side, or to the near edge, dismisses it. @default true */
	readonly swipeable?: boolean;
};

const CALLER = "Toast.Root";
const RULES = { transition: transitionRule, swipeable: booleanRule };
/** Automatic text stops growing at its parent's height, which must not be the card's own. */
const ROOM = new UDim2(1, 0, 0, 4096);
// No farther than the default gap, so that a toast does not slide over its neighbour.
const FROM_BELOW = createCanvasGroupRevealRecipe(8, 0.2);
const FROM_ABOVE = createCanvasGroupRevealRecipe(-8, 0.2);

/** The same transition, but one that starts where it rests. */
function withoutEntrance(transition: Transition): Transition {
	const initial = new Map<string, unknown>();
	for (const [key, track] of readTracks(transition)) if (track.initial !== undefined) initial.set(key, track.rest);
	return { ...transition, initial: initial as Transition["initial"] };
}

/** The card of one toast. It enters, leaves, glides and is swiped. */
export const Root = forwardRef<Frame, RootProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const scope = useRoot(ItemContext, CALLER, "Viewport");
	const { anchor } = scope;
	const isAtTop = anchor.Y === 0;
	const { remove, destroy, order } = usePresence();
	const [panel, setPanel] = useState<Frame>();

	// A viewport that remounts finds its toasts on screen already.
	const wasSeen = useConstant(() => scope.entry.wasSeen);
	const transition = props.transition ?? scope.transition ?? (isAtTop ? FROM_ABOVE : FROM_BELOW);
	const motion = useTransition(wasSeen ? withoutEntrance(transition) : transition, !remove, destroy);
	const position = useSwipe(scope, panel, !remove && props.swipeable !== false);
	useHoverHold(scope.store, panel, !remove);
	const panelSize = usePanelSize(panel);
	const size = useMemo(() => panelSize.map(({ Y }) => new UDim2(1, 0, 0, Y.Offset)), []);

	const behaviour = {
		AnchorPoint: new Vector2(anchor.X, 0),
		Position: UDim2.fromScale(anchor.X, 0),
	};
	const part = { caller: CALLER, name: "Toast", look: ROOT_LOOK, behaviour, overrides: motion.panelProps };
	const element = usePart({ ...part, className: "frame", ref: setPanel }, props, ref);
	return (
		<LayoutMotion Size={size} LayoutOrder={isAtTop ? order : -order}>
			<frame
				key="Swipe"
				Position={position}
				Size={UDim2.fromScale(1, 1)}
				BackgroundTransparency={1}
				Interactable={!remove}
			>
				<MotionFrame motion={motion}>
					<frame key="Room" Size={ROOM} BackgroundTransparency={1}>
						<RootContext.Provider value={scope}>{element}</RootContext.Provider>
						{panel && !remove && <PanelShield panel={panel} letsScroll={scope.scrolls} />}
					</frame>
				</MotionFrame>
			</frame>
		</LayoutMotion>
	);
});

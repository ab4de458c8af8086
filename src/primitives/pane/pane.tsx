import React, { Binding, cloneElement, useContext, useLayoutEffect, useMemo, useState } from "@rbxts/react";
import { flattenChildren } from "../../components/presence/flatten-children";
import { getAutomaticSize, Look } from "../../components/slot/look";
import { PartProps, usePart } from "../../components/slot/use-part";
import { usePresence } from "../../hooks/use-presence";
import { PresenceContext } from "../../runtime/contexts/presence";
import { composeBindings, getBindingValue } from "../../runtime/pretty-hooks";
import { avoidCulling } from "../fit/avoid-culling";
import type { Forwarded } from "../parts/content-options";
import { usePanelSize } from "../parts/use-panel-size";
import { MotionFrame } from "../transition/motion-frame";
import type { Transition } from "../transition/transition";
import { useTransition } from "../transition/use-transition";
import { getInnerSizes, getMovingSize, getRestSize } from "./box-size";
import { BOX_NAME, useGlidingSize } from "./use-gliding-size";
import { useGrowth } from "./use-growth";

interface PaneProps extends Forwarded<PartProps<Frame>> {
	readonly caller: string;
	readonly name: string;
	readonly look: Look;
	readonly transition: Transition;
	/** The height that it grows from. @default its own */
	readonly from?: UDim;
	/** Whether it goes back to that height on exit. */
	readonly shrinks: boolean;
	/** Whether it springs to a later height of its content. @default false */
	readonly glides?: boolean;
	/** The outermost instance, which takes the pane's place in the layout. */
	readonly boxRef: React.RefObject<ScrollingFrame>;
}

type PanelProps = React.InstanceProps<Frame> & { readonly Size: UDim2 | Binding<UDim2> };

const BEHAVIOUR = { Size: UDim2.fromScale(1, 0) };
const NO_CANVAS = new UDim2();
const AT_ORIGIN = { Position: new UDim2(), AnchorPoint: Vector2.zero };

function useSizes(size: UDim2 | Binding<UDim2>, isFlexible: boolean): Record<"room" | "panel", Binding<UDim2>> {
	return useMemo(
		() => ({
			room: composeBindings(size, (given) => getInnerSizes(given, isFlexible).room),
			panel: composeBindings(size, (given) => getInnerSizes(given, isFlexible).panel),
		}),
		[size, isFlexible],
	);
}

/**
 * A child of a `DynamicList` that enters and leaves in the flow of a layout: a panel, in a box whose height moves to the
 * panel's own. The box is a ScrollingFrame, as only that keeps what it clips from counting in the automatic
 * size of its ancestors.
 */
export function Pane(pane: PaneProps): React.Element {
	const { caller, name, look, transition, from } = pane;
	const { remove, destroy, skipsEntrance } = usePresence();
	const motion = useTransition(transition, !remove, destroy, skipsEntrance);
	const progress = useGrowth(transition, pane.shrinks);
	// A pane that starts open skips its own entrance, but not those of the user's content.
	const handshake = useContext(PresenceContext);
	const forContent = useMemo(() => ({ ...handshake, skipsEntrance: false }), [handshake]);
	const [panel, setPanel] = useState<Frame>();
	const measured = usePanelSize(panel);
	const followed = useGlidingSize(measured, transition, pane.glides ? pane.boxRef : undefined);
	useLayoutEffect(() => avoidCulling(pane.boxRef.current!), []);

	const part = { caller, name, look, behaviour: BEHAVIOUR, overrides: motion.panelProps, ref: setPanel };
	const element = usePart({ ...part, className: "frame" }, pane.props, pane.forwardedRef);
	const { Size, AutomaticSize, Position, AnchorPoint, LayoutOrder, ZIndex, Visible, children } =
		element.props as PanelProps;
	const flexItem = flattenChildren(caller, children, false).find((child) => child.element.type === "UIFlexItem");
	const isFlexible = flexItem !== undefined;
	const inner = useSizes(Size, isFlexible);
	const box = useMemo(() => {
		const size = composeBindings(Size, followed, progress, (given, own, share) =>
			getMovingSize(getRestSize(given, own, isFlexible), from, share),
		);
		// While the box differs from the panel it has a canvas, for `avoidCulling` to scroll.
		const canvas = composeBindings(Size, measured, size, (given, own, shown) => {
			const rest = getRestSize(given, own, isFlexible);
			return shown.Y === rest.Y ? NO_CANVAS : new UDim2(NO_CANVAS.X, rest.Y);
		});
		return { Size: size, CanvasSize: canvas, ClipsDescendants: canvas.map((each) => each !== NO_CANVAS) };
	}, [Size, isFlexible, from ?? false]);

	return (
		<scrollingframe
			key={BOX_NAME}
			ref={pane.boxRef}
			{...{ Position, AnchorPoint, LayoutOrder, ZIndex, Visible }}
			{...box}
			ScrollBarThickness={0}
			BackgroundTransparency={1}
			BorderSizePixel={0}
			Interactable={!remove}
			Selectable={false}
			SelectionGroup={false}
		>
			<>{flexItem && <uiflexitem {...(flexItem.element.props as object)} />}</>
			<MotionFrame motion={motion}>
				<frame key="Bounds" Size={inner.room} BackgroundTransparency={1}>
					<PresenceContext.Provider value={forContent}>
						{cloneElement(element, {
							...AT_ORIGIN,
							Size: inner.panel,
							AutomaticSize: AutomaticSize ?? getAutomaticSize(getBindingValue(inner.panel)),
						})}
					</PresenceContext.Provider>
				</frame>
			</MotionFrame>
		</scrollingframe>
	);
}

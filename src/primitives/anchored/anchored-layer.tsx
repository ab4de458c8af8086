import React, { useMemo, useState } from "@rbxts/react";
import { Layer, LayerProps } from "../../components/layer";
import type { Placement } from "../../floating/placement";
import type { FloatingHandle } from "../../hooks/use-floating";
import { usePresence } from "../../hooks/use-presence";
import { composeBindings } from "../../runtime/pretty-hooks";
import type { ContentOptions } from "../shared/content-options";
import { usePanelSize } from "../shared/use-panel-size";
import { MotionFrame } from "../transition/motion-frame";
import type { Transition } from "../transition/transition";
import { useTransition } from "../transition/use-transition";
import type { PlacementOptions } from "./placement-options";
import { getPivot, turnOffset } from "./sides";
import { useAnchoring } from "./use-anchoring";

/** What an anchored layer tells the panel in it. */
export interface Anchored {
	readonly isPresent: boolean;
	/** Props that the panel must have. */
	readonly overrides: object;
	readonly floating: FloatingHandle;
	readonly panel?: GuiObject;
	/** The panel's ref. */
	readonly setPanel: (panel: GuiObject | undefined) => void;
}

interface AnchoredLayerProps {
	readonly caller: string;
	/** The anchor, unless the options have one. */
	readonly trigger?: GuiObject;
	readonly options: ContentOptions & PlacementOptions;
	readonly defaults: { readonly placement: Placement; readonly transition: Transition };
	readonly layer: Pick<LayerProps, "level" | "modal" | "onDismiss">;
	readonly hasArrow?: boolean;
	readonly onAnchorGone: () => void;
	/** Renders the panel, in `Room`, and whatever is to lie on its rectangle. */
	readonly render: (anchored: Anchored) => React.Element;
}

const AT_ORIGIN = { Position: new UDim2(), AnchorPoint: Vector2.zero };
const ROOM = UDim2.fromOffset(4096, 4096);

/** The parent of an anchored panel. Automatic text wraps at its parent's width, which must not be the panel's own. */
export function Room({ children }: React.PropsWithChildren): React.Element {
	return (
		<frame key="Room" Size={ROOM} BackgroundTransparency={1}>
			{children}
		</frame>
	);
}

/**
 * A layer with a panel beside an anchor, as the child of a `DynamicList`. Placement owns an outer frame, which has the
 * size of the panel at rest, and motion owns an inner one. So no slide or scale can change the side that is chosen.
 */
export function AnchoredLayer(props: AnchoredLayerProps): React.Element {
	const { caller, options, trigger, defaults, layer, hasArrow = false } = props;
	const { placement = defaults.placement, transition = defaults.transition } = options;
	const { remove, destroy } = usePresence();
	const played = useTransition(transition, !remove, destroy);

	const [panel, setPanel] = useState<GuiObject>();
	const size = usePanelSize(panel, () => floating.update());
	const { floating, source, isHidden } = useAnchoring({
		caller,
		options,
		trigger,
		placement,
		hasArrow,
		isOpen: !remove,
		hasPanel: panel !== undefined,
		onLost: props.onAnchorGone,
	});

	const writtenFor = transition.placement ?? placement;
	const pivot = useMemo(() => floating.placement.map(getPivot), []);
	const offset = useMemo(
		() => composeBindings(played.offset, floating.placement, (shift, to) => turnOffset(shift, writtenFor, to)),
		[writtenFor],
	);
	const overrides = { ...played.panelProps, ...AT_ORIGIN };

	return (
		<Layer {...layer} anchor={source} container={options.container} active={!remove && !isHidden}>
			<frame
				key="Placement"
				ref={floating.setTarget}
				Position={floating.position}
				Size={size}
				Visible={!isHidden}
				BackgroundTransparency={1}
			>
				<MotionFrame motion={{ ...played, offset }} pivot={pivot}>
					{props.render({ isPresent: !remove, overrides, floating, panel, setPanel })}
				</MotionFrame>
			</frame>
		</Layer>
	);
}

import React, { useCallback, useMemo, useRef, useState } from "@rbxts/react";
import { LayerProps, useLayer } from "../../components/layer";
import { TRANSITION_SCALE } from "../../components/layers/use-inherited-scale";
import type { Placement } from "../../floating/placement";
import type { FloatingHandle } from "../../hooks/use-floating";
import { usePresence } from "../../hooks/use-presence";
import { composeBindings } from "../../runtime/pretty-hooks";
import type { ContentOptions } from "../parts/content-options";
import { MotionFrame } from "../transition/motion-frame";
import type { Transition } from "../transition/transition";
import { useTransition } from "../transition/use-transition";
import { DEFAULT_PADDING, PlacementOptions } from "./placement-options";
import { getPivot, turnOffset } from "./sides";
import { useAnchoring } from "./use-anchoring";
import { useGlide } from "./use-glide";
import { PanelFit, usePanelFit } from "./use-panel-fit";

/** What an anchored layer tells the panel in it. */
export interface Anchored {
	readonly isPresent: boolean;
	/** Props that the panel must have. */
	readonly overrides: object;
	readonly floating: FloatingHandle;
	readonly fit: PanelFit;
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
	/** Whether `render` scrolls a panel that is too tall. */
	readonly scrolls?: boolean;
	/** Whether the panel glides to a new trigger, instead of jumping. */
	readonly glides?: boolean;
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

function BesideAnchor(props: LayerProps): React.Element {
	return useLayer(props, { isBesideAnchor: true });
}

/**
 * A layer with a panel beside an anchor, as the child of a `DynamicList`. Placement owns an outer frame, which has the
 * size of what shows of the panel at rest, and motion owns an inner one. So no slide or scale can change the side that
 * is chosen.
 */
export function AnchoredLayer(props: AnchoredLayerProps): React.Element {
	const { caller, options, trigger, defaults, layer, hasArrow = false, scrolls = false } = props;
	const { placement = defaults.placement, transition = defaults.transition } = options;
	const { remove, destroy } = usePresence();
	const played = useTransition(transition, !remove, destroy);

	const [panel, setPanel] = useState<GuiObject>();
	const frame = useRef<Frame>();
	const padding = options.collisionPadding ?? DEFAULT_PADDING;
	const fit = usePanelFit({ panel, frame, padding, scrolls, isOpen: !remove, onChange: () => floating.update() });
	const { floating, source, isHidden } = useAnchoring({
		caller,
		options,
		trigger,
		placement,
		hasArrow,
		isOpen: !remove,
		panel,
		onLost: props.onAnchorGone,
	});

	const setFrame = useCallback((instance: Frame | undefined) => floating.setTarget((frame.current = instance)), []);

	const lag = useGlide(props.glides && options.anchor === undefined ? trigger : undefined, frame, floating, fit);
	const writtenFor = transition.placement ?? placement;
	const pivot = useMemo(() => floating.placement.map(getPivot), []);
	const offset = useMemo(
		() =>
			composeBindings(played.offset, floating.placement, lag, (shift, to, behind) =>
				turnOffset(shift, writtenFor, to).add(behind),
			),
		[writtenFor],
	);
	const overrides = { ...played.panelProps, ...AT_ORIGIN };

	return (
		<BesideAnchor {...layer} anchor={source} container={options.container} active={!remove && !isHidden}>
			<frame
				key="Placement"
				ref={setFrame}
				Position={floating.position}
				Size={fit.shown}
				Visible={!isHidden}
				BackgroundTransparency={1}
			>
				{/* By this name, a dialog that opens from the panel is not shrunk with it. */}
				<uiscale key={TRANSITION_SCALE} Scale={fit.scale} />
				<MotionFrame motion={{ ...played, offset }} pivot={pivot}>
					{props.render({ isPresent: !remove, overrides, floating, fit, panel, setPanel })}
				</MotionFrame>
			</frame>
		</BesideAnchor>
	);
}

import React, { useContext, useMemo, useState } from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { checkChoice, checkType } from "../core/checks/errors";
import { booleanRule, finiteRule, functionRule, Rule } from "../core/checks/rules";
import { elementRule, getLayerElement } from "../floating/instances/elements";
import { Dismissal, LayerLevel, LEVELS } from "../input/layer-stack";
import { LayerContext, LayerSettingsContext } from "../runtime/contexts/layer";
import { useConstant } from "../runtime/use-constant";
import { useProps } from "../runtime/use-props";
import { Backdrop } from "./layers/backdrop";
import { InheritedStyle } from "./layers/inherited-style";
import { LayerFrame } from "./layers/layer-frame";
import { Stage } from "./layers/stage";
import { useActivationOrder } from "./layers/use-activation-order";
import { useHost } from "./layers/use-host";
import { useLayerEntry } from "./layers/use-layer-entry";

/** The props of `Layer`. */
export interface LayerProps extends React.PropsWithChildren {
	/** Where it goes. In a GUI it is a Frame, and elsewhere a ScreenGui. @default the provider's, or PlayerGui */
	readonly container?: Instance;
	/** While false, it and the layers in it still show, but take no input and block none. @default true */
	readonly active?: boolean;
	/** Blocks the pointer from all that is beneath, and frees a locked mouse. @default false */
	readonly modal?: boolean;
	/** @default "overlay" */
	readonly level?: LayerLevel;
	/** Its rank in its level. Of two equal ones, that which became active later is on top. @default 0 */
	readonly order?: number;
	/**
	 * The content takes on the UIScale and the style sheet of this object's ancestors.
	 * @default the place where the Layer is rendered
	 */
	readonly anchor?: GuiObject;
	/** Drawn behind the content, over the whole screen. A press on it is outside. */
	readonly backdrop?: React.ReactNode;
	/** Asks the top layer to close, on an outside press or ButtonB. To veto that, do nothing. */
	readonly onDismiss?: (dismissal: Dismissal) => void;
}

export const containerRule: Rule = (caller, name, value) => checkType(caller, name, value, "Instance");
const levelRule: Rule = (caller, name, value) => checkChoice(caller, name, value, LEVELS);

const RULES = {
	container: containerRule,
	active: booleanRule,
	modal: booleanRule,
	level: levelRule,
	order: finiteRule,
	anchor: elementRule,
	onDismiss: functionRule,
};

/** Shows its children above the rest of the GUI, in one stack with every dialog, popover, toast and tooltip. */
export function Layer(props: LayerProps): React.Element {
	return useLayer(useProps("Layer", props, RULES));
}

/** What only a primitive can say of its layer. */
interface LayerState {
	/** From `nextActivation`, for one that was opened before React came to render it. */
	readonly openedAt?: number;
	/** Whether its content is kept but hidden, which the layers in it are then too. */
	readonly isHidden?: boolean;
	/** Whether its content is placed beside the anchor, and so needs the coordinates of the anchor's GUI. */
	readonly isBesideAnchor?: boolean;
}

export function useLayer(props: LayerProps, state: LayerState = {}): React.Element {
	const { active = true, modal = false, level = "overlay", order = 0, anchor, backdrop, onDismiss } = props;
	const settings = useContext(LayerSettingsContext);
	const { host, isInGame } = useHost({
		container: props.container,
		provided: settings.container,
		anchor,
		isBesideAnchor: state.isBesideAnchor === true,
	});
	const outer = useContext(LayerContext);
	const isActive = outer.isActive && active;
	const isHidden = outer.isHidden || state.isHidden === true;
	const isLive = isActive && level !== "tooltip" && isInGame;

	const activatedAt = useActivationOrder(isActive);
	const [layer, displayOrder] = useLayerEntry({
		level,
		order,
		openedAt: state.openedAt ?? activatedAt,
		base: settings.displayOrder,
		isLive,
		isModal: modal,
		dismiss: onDismiss,
	});
	const context = useMemo(() => ({ layer, isActive, isHidden, isModal: modal }), [isActive, isHidden, modal]);

	// A layer that has had an anchor keeps that scale. One that has not marks its own place with a Folder.
	const [marker, setMarker] = useState<Folder>();
	const history = useConstant(() => ({ hasHadAnchor: false }));
	const hasHadAnchor = (history.hasHadAnchor ||= anchor !== undefined);
	if (host === undefined) return <></>;

	const gui = getLayerElement(host);
	const content = (
		<LayerContext.Provider value={context}>
			{(modal || onDismiss !== undefined || backdrop !== undefined) && (
				<Backdrop layer={layer} isLive={isLive} isModal={modal} fillsScreen={gui === undefined}>
					{backdrop}
				</Backdrop>
			)}
			<Stage layer={layer} isLive={isLive} source={anchor ?? marker}>
				{props.children}
			</Stage>
			<InheritedStyle source={anchor ?? marker} host={host} />
		</LayerContext.Provider>
	);
	const root =
		gui === undefined ? (
			<screengui
				key="Layer"
				DisplayOrder={displayOrder}
				Enabled={!outer.isHidden}
				ResetOnSpawn={false}
				ZIndexBehavior={Enum.ZIndexBehavior.Sibling}
				ClipToDeviceSafeArea={false}
			>
				{content}
			</screengui>
		) : (
			<LayerFrame gui={gui} isVisible={!outer.isHidden} zIndex={displayOrder}>
				{content}
			</LayerFrame>
		);
	return (
		<>
			{createPortal(root, host)}
			{!hasHadAnchor && <folder key="LayerOrigin" ref={setMarker} />}
		</>
	);
}

import React, { Binding, createContext, useMemo, useState } from "@rbxts/react";
import { useFocusScope } from "../../components/focus/use-focus-scope";
import { Shield } from "../../components/layers/shield";
import type { ThemedLook } from "../../components/slot/look";
import { PartProps, usePart } from "../../components/slot/use-part";
import { createCanvasGroupPopperEntranceRecipe } from "../../recipes/presence-recipes";
import { Anchored, AnchoredLayer, Room } from "../anchored/anchored-layer";
import { PLACEMENT_OPTION_RULES, PlacementOptions } from "../anchored/placement-options";
import { PanelScroller } from "../fit/panel-scroller";
import {
	CONTENT_RULES,
	ContentOptions,
	dismiss,
	DISMISSABLE_RULES,
	DismissableOptions,
	Forwarded,
} from "../parts/content-options";
import type { Disclosure } from "../parts/disclosure";
import { useExit } from "../parts/use-exit";
import { ArrowContext } from "./arrow";
import { useRightClickGrace } from "./use-right-click-grace";

/** The props of a panel beside an anchor. Its place is not one of them. */
export type PanelProps = Omit<PartProps<Frame>, "Position" | "AnchorPoint"> &
	ContentOptions &
	PlacementOptions &
	DismissableOptions;

/** What sets apart the Content of a Popover, a Menu and a Select. */
export interface PanelKind {
	readonly caller: string;
	/** The instance's name. */
	readonly name: string;
	readonly look: ThemedLook;
	/** A list of items always traps the selection, and has no text between them for a gamepad to stop at. */
	readonly isList?: boolean;
}

interface PopoverPanelProps extends Forwarded<PanelProps> {
	readonly root: Disclosure & { readonly anchor?: GuiObject };
	readonly kind: PanelKind;
}

/** The greatest height, in its own offsets, that the panel around can have without scrolling. */
export const MaxHeightContext = createContext<Binding<number> | undefined>(undefined);

export const PANEL_RULES = { ...CONTENT_RULES, ...PLACEMENT_OPTION_RULES, ...DISMISSABLE_RULES };
const DEFAULTS = { placement: "bottom", transition: createCanvasGroupPopperEntranceRecipe() } as const;

function Panel(given: PopoverPanelProps & Anchored & { setHasArrow: (hasArrow: boolean) => void }): React.Element {
	const { root, kind, props, overrides, floating, fit, panel, setHasArrow } = given;
	const { caller, name, look, isList = false } = kind;
	const [parent, setParent] = useState<Frame>();
	const slot = useMemo(() => ({ floating, parent, setHasArrow }), [parent ?? false]);
	const behaviour = useFocusScope(panel, { trapped: root.isModal || isList, restoreFocus: props.restoreFocus });
	const part = { caller, name, look, behaviour, overrides, ref: given.setPanel };
	const element = usePart<Frame>({ ...part, className: "frame" }, props, given.forwardedRef);
	return (
		<ArrowContext.Provider value={slot}>
			{given.isPresent && <Shield key="Shield" />}
			<PanelScroller panel={isList ? undefined : panel} size={fit.size} shown={fit.shown}>
				<Room>
					<MaxHeightContext.Provider value={fit.maxHeight}>{element}</MaxHeightContext.Provider>
				</Room>
			</PanelScroller>
			<frame key="Edge" ref={setParent} Size={UDim2.fromScale(1, 1)} BackgroundTransparency={1} ZIndex={2} />
		</ArrowContext.Provider>
	);
}

function PopoverLayer({ root, kind, props, forwardedRef }: PopoverPanelProps): React.Element {
	const [hasArrow, setHasArrow] = useState(false);
	const trigger = root.anchor ?? root.trigger;
	const onDismiss = useRightClickGrace(props.anchor ?? trigger, (dismissal) => dismiss(root, props, dismissal));
	const own = { root, kind, props, forwardedRef, setHasArrow };
	return (
		<AnchoredLayer
			caller={kind.caller}
			options={props}
			trigger={trigger}
			defaults={DEFAULTS}
			layer={{ modal: root.isModal, onDismiss }}
			hasArrow={hasArrow}
			scrolls
			onAnchorGone={() => root.setOpen(false)}
			render={(anchored) => <Panel {...anchored} {...own} />}
		/>
	);
}

/** Shows a panel beside the anchor, in a layer of its own, while its Root is open and through its exit. */
export function usePopoverPanel(props: PopoverPanelProps): React.Element {
	return useExit(props.root.isOpen && <PopoverLayer key="Popover" {...props} />);
}

/** `usePopoverPanel` as a component, for a Content that wraps it in providers. */
export function PopoverPanel(props: PopoverPanelProps): React.Element {
	return usePopoverPanel(props);
}

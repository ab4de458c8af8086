import React, { forwardRef, useMemo, useState } from "@rbxts/react";
import { DynamicList } from "../../components/dynamic-list";
import { useFocusScope } from "../../components/focus/use-focus-scope";
import { Shield } from "../../components/layers/shield";
import { PartProps, usePart } from "../../components/slot/use-part";
import { createCanvasGroupPopperEntranceRecipe } from "../../recipes/presence-recipes";
import { useProps } from "../../runtime/use-props";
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
import { panelLook } from "../parts/looks";
import { useRoot } from "../parts/use-root";
import { ArrowContext } from "./arrow";
import { PopoverContext } from "./root";
import { useRightClickGrace } from "./use-right-click-grace";

/** The props of `Popover.Content`. Its place is not one of them. */
export type ContentProps = Omit<PartProps<Frame>, "Position" | "AnchorPoint"> &
	ContentOptions &
	PlacementOptions &
	DismissableOptions;

interface PanelProps extends Forwarded<ContentProps>, Anchored {
	readonly setHasArrow: (hasArrow: boolean) => void;
}

const CALLER = "Popover.Content";
const RULES = { ...CONTENT_RULES, ...PLACEMENT_OPTION_RULES, ...DISMISSABLE_RULES };
const DEFAULTS = { placement: "bottom", transition: createCanvasGroupPopperEntranceRecipe() } as const;
const LOOK = panelLook(UDim2.fromOffset(260, 0), 14);

function Panel({
	props,
	forwardedRef,
	overrides,
	floating,
	fit,
	panel,
	setPanel,
	isPresent,
	setHasArrow,
}: PanelProps): React.Element {
	const { isModal } = useRoot(PopoverContext, CALLER);
	const [parent, setParent] = useState<Frame>();
	const slot = useMemo(() => ({ floating, parent, setHasArrow }), [parent ?? false]);
	const behaviour = useFocusScope(panel, { trapped: isModal, restoreFocus: props.restoreFocus });
	const part = { caller: CALLER, name: "PopoverContent", look: LOOK, behaviour, overrides, ref: setPanel };
	const element = usePart<Frame>({ ...part, className: "frame" }, props, forwardedRef);
	return (
		<ArrowContext.Provider value={slot}>
			{isPresent && <Shield key="Shield" />}
			<PanelScroller panel={panel} size={fit.size} shown={fit.shown}>
				<Room>{element}</Room>
			</PanelScroller>
			<frame key="Edge" ref={setParent} Size={UDim2.fromScale(1, 1)} BackgroundTransparency={1} ZIndex={2} />
		</ArrowContext.Provider>
	);
}

function PopoverLayer({ props, forwardedRef }: Forwarded<ContentProps>): React.Element {
	const popover = useRoot(PopoverContext, CALLER);
	const [hasArrow, setHasArrow] = useState(false);
	const trigger = popover.anchor ?? popover.trigger;
	const onDismiss = useRightClickGrace(props.anchor ?? trigger, (dismissal) => dismiss(popover, props, dismissal));
	return (
		<AnchoredLayer
			caller={CALLER}
			options={props}
			trigger={trigger}
			defaults={DEFAULTS}
			layer={{ modal: popover.isModal, onDismiss }}
			hasArrow={hasArrow}
			scrolls
			onAnchorGone={() => popover.setOpen(false)}
			render={(anchored) => (
				<Panel {...anchored} props={props} forwardedRef={forwardedRef} setHasArrow={setHasArrow} />
			)}
		/>
	);
}

/** The panel. It shows beside the anchor, in a layer of its own, while the popover is open and through its exit. */
export const Content = forwardRef<Frame, ContentProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const { isOpen } = useRoot(PopoverContext, CALLER);
	return <DynamicList>{isOpen && <PopoverLayer key="Popover" props={props} forwardedRef={ref} />}</DynamicList>;
});

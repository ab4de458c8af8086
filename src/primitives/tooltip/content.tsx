import React, { Binding, cloneElement, forwardRef, useMemo } from "@rbxts/react";
import { Look, themed } from "../../components/slot/look";
import { PartProps, usePart } from "../../components/slot/use-part";
import { functionRule } from "../../core/checks/rules";
import { createCanvasGroupPopperEntranceRecipe } from "../../recipes/presence-recipes";
import { composeBindings } from "../../runtime/pretty-hooks";
import { useProps } from "../../runtime/use-props";
import { Anchored, AnchoredLayer, Room } from "../anchored/anchored-layer";
import { PLACEMENT_OPTION_RULES, PlacementOptions } from "../anchored/placement-options";
import { useTriggerLoss } from "../anchored/use-trigger-loss";
import { CONTENT_RULES, ContentOptions, Forwarded } from "../parts/content-options";
import { TOOLTIP_LOOK } from "../parts/looks";
import { useExit } from "../parts/use-exit";
import { useRoot } from "../parts/use-root";
import { TooltipContext } from "./root";

/** The props of `Tooltip.Content`. Its place is not one of them. */
export type ContentProps<Payload = never> = Omit<PartProps<TextLabel>, "Position" | "AnchorPoint"> &
	ContentOptions &
	PlacementOptions & {
		/**
		 * Makes the content from the active Trigger's `payload`. A string becomes the Text, and an element the children.
		 * With no payload, or no result, no tooltip shows. It is not a component, so it cannot call hooks.
		 */
		readonly render?: (payload: Payload) => React.Element | string | false | undefined;
	};

const CALLER = "Tooltip.Content";
const RULES = { ...CONTENT_RULES, ...PLACEMENT_OPTION_RULES, render: functionRule };
const DEFAULTS = { placement: "top", transition: createCanvasGroupPopperEntranceRecipe("top", 4, 0.1) } as const;

/** The default look, with its size constraint also held to a height. */
function limitLook(look: Look, maxHeight: Binding<number>): Look {
	const children = look.children!.map((child) => {
		const { MaxSize } = child.props as { MaxSize?: Vector2 };
		return MaxSize
			? cloneElement(child, { MaxSize: maxHeight.map((height) => new Vector2(MaxSize.X, height)) })
			: child;
	});
	return { ...look, children };
}

function Label({ props, forwardedRef, overrides, fit, setPanel }: Forwarded<ContentProps> & Anchored): React.Element {
	const look = useMemo(() => themed((theme) => limitLook(TOOLTIP_LOOK(theme), fit.maxHeight)), []);
	// A card of the user's has no such constraint, and is clipped.
	const isCut = useMemo(() => composeBindings(fit.size, fit.shown, (size, shown) => size !== shown), []);
	const part = { caller: CALLER, name: "TooltipContent", look, overrides, ref: setPanel };
	return (
		<frame key="Clip" Size={UDim2.fromScale(1, 1)} BackgroundTransparency={1} ClipsDescendants={isCut}>
			<Room>{usePart<TextLabel>({ ...part, className: "textlabel" }, props, forwardedRef)}</Room>
		</frame>
	);
}

/** The props with what `render` makes of a payload, or nothing if there is nothing to show. */
function applyPayload(props: ContentProps, payload: unknown): ContentProps | undefined {
	if (props.render === undefined) return props;
	const content = payload === undefined ? undefined : props.render(payload as never);
	if (content === undefined || content === false || content === "") return undefined;
	return typeIs(content, "string") ? { ...props, Text: content } : { ...props, children: content };
}

function TooltipLayer({
	props,
	forwardedRef,
	trigger,
}: Forwarded<ContentProps> & { trigger?: GuiObject }): React.Element {
	const { isOpen, setOpen } = useRoot(TooltipContext, CALLER);
	const close = (): void => setOpen(false);
	// With an anchor of its own, placement does not watch the trigger.
	useTriggerLoss(trigger, isOpen && props.anchor !== undefined, close);
	return (
		<AnchoredLayer
			caller={CALLER}
			options={props}
			trigger={trigger}
			defaults={DEFAULTS}
			layer={{ level: "tooltip" }}
			glides
			onAnchorGone={close}
			render={(anchored) => <Label {...anchored} props={props} forwardedRef={forwardedRef} />}
		/>
	);
}

/** The label. It shows beside the trigger, above every other layer, and takes no input. */
export const Content = forwardRef<TextLabel, ContentProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const { isOpen, isReplaced, trigger, payload } = useRoot(TooltipContext, CALLER);
	const shown = isOpen && applyPayload(props, payload);
	// No exit once another tooltip has opened, as the two texts would show through each other.
	const skipsExit = isReplaced && !isOpen;
	return useExit(
		shown && <TooltipLayer key="Tooltip" props={shown} forwardedRef={ref} trigger={trigger} />,
		skipsExit,
	);
});

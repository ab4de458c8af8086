import React, { Binding, forwardRef, useLayoutEffect, useMemo } from "@rbxts/react";
import { PartProps, usePart } from "../../components/slot/use-part";
import type { Definition } from "../../core/definitions/definition";
import { useAnimation } from "../../hooks/use-animation";
import { useGroupAnimation } from "../../hooks/use-group-animation";
import { useTheme } from "../../hooks/use-theme";
import { defineMove } from "../../recipes/define-move";
import { createToggleResponseRecipe, ResponseRecipe } from "../../recipes/response-recipes";
import { composeBindings } from "../../runtime/pretty-hooks";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { CHECKED_RULES, CheckedProps } from "../parts/checked-props";
import { withDefaultParts } from "../parts/default-parts";
import { useControllableState } from "../parts/use-controllable-state";
import { DISABLED_RULES, DisabledProps, mute, useDisabled } from "../parts/use-disabled";
import { SETTLE_RULES, SettleProps } from "../parts/use-settle";
import { SwitchContext } from "./context";
import { BARE_LOOK, BARE_TRACK, ROW_LOOK, ROW_TRACK, TRACK_LOOK } from "./looks";
import { Thumb } from "./thumb";

/** The props of `Switch.Root`. */
export type RootProps = PartProps<TextButton> & CheckedProps & DisabledProps & SettleProps;

const CALLER = "Switch.Root";
const RULES = { ...CHECKED_RULES, ...DISABLED_RULES, ...SETTLE_RULES };
const TOGGLE = createToggleResponseRecipe(0.12);
const DEFAULT_PARTS = <Thumb key="Thumb" />;

/** Both go from 0, off, to 1, on. Under reduced motion the thumb jumps, and the colour still fades. */
function useToggle(isOn: boolean, recipe: ResponseRecipe): Record<"slide" | "tint", Binding<number>> {
	const target = isOn ? 1 : 0;
	const move = defineMove({ step: "settle", intent: recipe.settle }, target, true) as Definition<number>;
	const states = { Toggle: useAnimation({ slide: move, tint: move }) };
	const [values, play] = useGroupAnimation(states, { slide: target, tint: target }, { moves: ["slide"] });
	const played = useConstant(() => ({ isOn }));
	useLayoutEffect(() => {
		if (isOn !== played.isOn) play("Toggle");
		played.isOn = isOn;
	}, [isOn]);
	return values;
}

/** A button that turns something on or off. With a `Text` it is a whole row, and with no children it draws a Thumb. */
export const Root = forwardRef<TextButton, RootProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const { asChild, unstyled, disabled = false } = props;
	const [isOn, setOn] = useControllableState(props.checked, props.defaultChecked ?? false, props.onCheckedChange);
	const { slide, tint } = useToggle(isOn, props.transition ?? TOGGLE);
	const off = useDisabled(disabled);

	const theme = useTheme();
	const accent = (props.BackgroundColor3 ?? theme.colors.accent) as Color3 | Binding<Color3>;
	const color = useMemo(
		() =>
			composeBindings(accent, tint, (on, share) => {
				const mixed = theme.colors.control.Lerp(on, math.clamp(share, 0, 1));
				return disabled ? mute(theme, mixed) : mixed;
			}),
		[accent, theme, disabled],
	);

	const isRow = props.Text !== undefined;
	const parts = asChild ? props.children : withDefaultParts(CALLER, props.children, DEFAULT_PARTS);
	const track = usePart<Frame>(
		{ caller: CALLER, className: "frame", name: "Track", look: TRACK_LOOK },
		{ ...(isRow ? ROW_TRACK : BARE_TRACK), BackgroundColor3: color, children: parts },
		undefined,
	);
	const plain = isRow ? ROW_LOOK(theme) : BARE_LOOK;
	const look = { ...plain, props: { ...plain.props, ...off.defaults } };
	const behaviour = { Event: { Activated: () => setOn(!isOn) } };
	const element = usePart(
		{ caller: CALLER, className: "textbutton", look, behaviour, ...off },
		{ ...props, children: asChild || unstyled ? parts : track },
		ref,
	);
	const state = useMemo(() => ({ slide, isDisabled: disabled }), [disabled]);
	return <SwitchContext.Provider value={state}>{element}</SwitchContext.Provider>;
});

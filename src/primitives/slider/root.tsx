import React, { forwardRef, useLayoutEffect, useMemo, useState } from "@rbxts/react";
import { PartProps, usePart } from "../../components/slot/use-part";
import { finiteRule, functionRule, oneOf, positiveRule } from "../../core/checks/rules";
import { warnOnce } from "../../core/checks/warn-once";
import { useInteractionState } from "../../hooks/use-interaction-state";
import { InstanceWatch } from "../../runtime/instance-watch";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { withDefaultParts } from "../parts/default-parts";
import { padding, TOUCH_TARGET } from "../parts/looks";
import { useControllableState } from "../parts/use-controllable-state";
import { DISABLED_RULES, DisabledProps, useDisabled } from "../parts/use-disabled";
import { SETTLE_RULES, SettleProps } from "../parts/use-settle";
import { SliderContext } from "./context";
import { Range, Thumb, THUMB_SIZE, Track } from "./parts";
import { SliderInput } from "./slider-input";
import { Steps } from "./steps";
import { useThumbMotion } from "./use-thumb-motion";

/** The props of `Slider.Root`. */
export interface RootProps extends PartProps<TextButton>, DisabledProps, SettleProps {
	/** Makes the value yours: it then changes only when this does. */
	readonly value?: number;
	/** The first value, if `value` is not given. @default `min` */
	readonly defaultValue?: number;
	/** Called with each value that the player asks for. */
	readonly onValueChange?: (value: number) => void;
	/** Called at the end of a drag, a tap or a held key, with the last value that it asked for, if there was any. */
	readonly onValueCommit?: (value: number) => void;
	/** @default 0 */
	readonly min?: number;
	/** @default 100 */
	readonly max?: number;
	/** The player's values are `min` plus whole numbers of this, and `max`. @default 1, or 0.01 for a range of 1 */
	readonly step?: number;
	/** A vertical slider has `min` at the bottom. @default "horizontal" */
	readonly orientation?: "horizontal" | "vertical";
}

const CALLER = "Slider.Root";
const RULES = {
	...DISABLED_RULES,
	...SETTLE_RULES,
	value: finiteRule,
	defaultValue: finiteRule,
	onValueChange: functionRule,
	onValueCommit: functionRule,
	min: finiteRule,
	max: finiteRule,
	step: positiveRule,
	orientation: oneOf("horizontal", "vertical"),
};

/** The padding keeps the thumb inside at both ends. */
const HORIZONTAL = {
	props: { BackgroundTransparency: 1, Size: new UDim2(1, 0, 0, TOUCH_TARGET) },
	children: [padding(THUMB_SIZE / 2, 0)],
};
const VERTICAL = {
	props: { BackgroundTransparency: 1, Size: UDim2.fromOffset(TOUCH_TARGET, 160) },
	children: [padding(0, THUMB_SIZE / 2)],
};
const BUTTON = { Text: "", AutoButtonColor: false };
const SELECTABLE = { Selectable: true, Active: true };
const DEFAULT_PARTS = (
	<Track key="Track">
		<Range key="Range" />
		<Thumb key="Thumb" />
	</Track>
);

/** Holds a slider's value, and takes its input. With no children it draws a Track, a Range and a Thumb. */
export const Root = forwardRef<TextButton, RootProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const { min = 0, max = 100, step, disabled = false, onValueCommit } = props;
	const isVertical = props.orientation === "vertical";
	if (min > max)
		warnOnce(CALLER, "min is greater than max", `: ${min} and ${max}; it stays at min until that changes`);
	const steps = useMemo(() => new Steps(min, max, step), [min, max, step ?? false]);
	// A slider whose first value is bad data is still controlled.
	const owned = props.value ?? (given.value === undefined ? undefined : min);
	const [value, setValue] = useControllableState(owned, props.defaultValue ?? min, props.onValueChange);
	const [isSliding, setSliding] = useState(false);

	const state = { value, steps, setValue, setSliding, onValueCommit };
	const input = useConstant(() => new SliderInput(state));
	input.state = state;
	const watch = useConstant(() => new InstanceWatch<TextButton>((root) => input.listen(root)));
	useLayoutEffect(() => {
		input.isVertical = isVertical;
		setSliding(false);
		return disabled ? undefined : watch.mount();
	}, [isVertical, disabled]);

	const off = useDisabled(disabled);
	const [interaction, { ref: rootRef }] = useInteractionState({ disabled, ref: watch.ref });
	const isLit = isSliding || (interaction !== "idle" && interaction !== "disabled");
	const { share, swell } = useThumbMotion(steps.getShare(value), isSliding, isLit, props.transition);
	const scope = useMemo(
		() => ({ share, swell, isVertical, isDisabled: disabled, setTrack: input.setTrack, setThumb: input.setThumb }),
		[isVertical, disabled],
	);

	const element = usePart(
		{
			caller: CALLER,
			className: "textbutton",
			look: isVertical ? VERTICAL : HORIZONTAL,
			behaviour: props.asChild ? SELECTABLE : BUTTON,
			overrides: off.overrides,
			ref: rootRef,
		},
		props.asChild ? props : { ...props, children: withDefaultParts(CALLER, props.children, DEFAULT_PARTS) },
		ref,
	);
	return <SliderContext.Provider value={scope}>{element}</SliderContext.Provider>;
});

import React, { Binding, forwardRef, useLayoutEffect, useMemo } from "@rbxts/react";
import { PartProps, usePart } from "../../components/slot/use-part";
import { createProgressResponseRecipe } from "../../recipes/response-recipes";
import { subscribeToBinding } from "../../runtime/react-internals/subscribe";
import { useProps } from "../../runtime/use-props";
import { withDefaultParts } from "../parts/default-parts";
import { SETTLE_RULES, SettleProps, useSettle } from "../parts/use-settle";
import { ProgressContext } from "./context";
import { Indicator } from "./indicator";
import { barLook } from "./looks";
import { Trail } from "./trail";
import { amountRule, CALLER, useShare } from "./use-share";

/** The props of `Progress.Root`. */
export type RootProps = PartProps<Frame> &
	SettleProps & {
		/** From 0 to `max`. A binding is followed with no render. With none, the bar only shows that work is going on. */
		readonly value?: number | Binding<number>;
		/** The value of a full bar. At 0 or less the bar is empty. @default 100 */
		readonly max?: number | Binding<number>;
	};

const RULES = { ...SETTLE_RULES, value: amountRule, max: amountRule };
const LOOK = barLook("control", { Size: new UDim2(1, 0, 0, 12) });
const RESPONSE = createProgressResponseRecipe();
const DEFAULT_PARTS = (
	<>
		<Trail key="Trail" />
		<Indicator key="Indicator" />
	</>
);

/** The track of a progress bar. With no children it draws a Trail and an Indicator. */
export const Root = forwardRef<Frame, RootProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const share = useShare(props.value ?? 0, props.max ?? 100);
	const [fill, settleTo] = useSettle(share.getValue(), props.transition ?? RESPONSE);
	useLayoutEffect(() => {
		// A binding may have changed between the render and this.
		settleTo(share.getValue(), true);
		return subscribeToBinding(share, (target) => settleTo(target));
	}, []);

	const isIndeterminate = props.value === undefined;
	const state = useMemo(() => ({ share, fill, isIndeterminate }), [isIndeterminate]);
	const children = props.asChild ? props.children : withDefaultParts(CALLER, props.children, DEFAULT_PARTS);
	const element = usePart({ caller: CALLER, className: "frame", look: LOOK }, { ...props, children }, ref);
	return <ProgressContext.Provider value={state}>{element}</ProgressContext.Provider>;
});

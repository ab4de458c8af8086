import React, { Binding, forwardRef, useContext, useLayoutEffect } from "@rbxts/react";
import { keepGood } from "../core/checks/keep-good";
import { defineSpring } from "../core/definitions/spring";
import { SpringTiming, SpringTuning, TUNING_RULES } from "../core/definitions/spring-timing";
import { OrderContext } from "../runtime/contexts/presence";
import { useMovingOffset } from "../runtime/moving-offset";
import { useConstant } from "../runtime/use-constant";
import { Glider } from "./layout/glider";
import { getAutomaticSize } from "./slot/look";

/** The props of `LayoutMotion`. It also takes a `SpringTiming` in place of `speed` and `damper`. */
export interface LayoutMotionProps
	extends React.PropsWithChildren, Pick<React.InstanceProps<Frame>, "AutomaticSize" | "Visible" | "ZIndex"> {
	/** The room that it takes. Along an axis where this is zero, it fits its children. @default zero */
	readonly Size?: UDim2 | Binding<UDim2>;
	/** @default its order in the nearest DynamicList */
	readonly LayoutOrder?: number | Binding<number>;
	/** The spring's angular frequency, in radians per second. @default 20 */
	readonly speed?: number;
	/** The spring's damping ratio. @default 1 */
	readonly damper?: number;
}

const GLIDE = { speed: 20 };
const NO_SIZE = new UDim2();

/** Renders a frame whose children glide. */
export function useGlidingFrame(
	caller: string,
	glider: Glider,
	props: LayoutMotionProps,
	ref: React.Ref<Frame> | undefined,
): React.Element {
	const { Size = NO_SIZE } = props;
	const lastGood = useConstant(() => new Map<string, unknown>());
	const { speed, damper, duration, bounce } = keepGood<SpringTuning>(caller, props, TUNING_RULES, lastGood);
	const spring = defineSpring(caller, Vector2.zero, { speed, damper, duration, bounce }, GLIDE);
	const order = useContext(OrderContext);
	useMovingOffset(glider.offset);
	useLayoutEffect(() => glider.start(), []);
	useLayoutEffect(() => {
		glider.spring = spring;
		glider.watch?.check();
	});

	return (
		<frame
			ref={ref}
			Size={Size}
			AutomaticSize={props.AutomaticSize ?? (typeIs(Size, "UDim2") ? getAutomaticSize(Size) : undefined)}
			LayoutOrder={props.LayoutOrder ?? order}
			Visible={props.Visible}
			ZIndex={props.ZIndex}
			BackgroundTransparency={1}
		>
			<uipadding key="Glide" ref={glider.attach} />
			<>{props.children}</>
		</frame>
	);
}

/**
 * A clear frame for a UIListLayout or a UIGridLayout to arrange. When the layout moves it, its children glide there.
 *
 * @example
 * <LayoutMotion key={name} LayoutOrder={rank} Size={new UDim2(1, 0, 0, 32)}><Row name={name} /></LayoutMotion>
 */
export const LayoutMotion = forwardRef<Frame, LayoutMotionProps & SpringTiming>((props, ref) => {
	const glider = useConstant(() => new Glider());
	return useGlidingFrame("LayoutMotion", glider, props, ref);
});

import { forwardRef, useContext, useLayoutEffect, useMemo } from "@rbxts/react";
import { PartProps, usePart } from "../../components/slot/use-part";
import { Tween } from "../../core/definitions/tween";
import { useAnimation } from "../../hooks/use-animation";
import { useGroupAnimation } from "../../hooks/use-group-animation";
import { useMotionPolicy } from "../../hooks/use-motion-policy";
import { LayerContext } from "../../runtime/contexts/layer";
import { useRoot } from "../parts/use-root";
import { ProgressContext } from "./context";
import { barLook, toBarSize } from "./looks";

/** The props of `Progress.Indicator`. */
export type IndicatorProps = PartProps<Frame>;

const CALLER = "Progress.Indicator";
const LOOK = barLook("accent");
const ABOVE_TRAIL = { ZIndex: 2 };
/** The share of the track that an indeterminate bar covers. */
const SEGMENT = 0.35;
const TO_AND_FRO = new TweenInfo(0.9, Enum.EasingStyle.Sine, Enum.EasingDirection.InOut, -1, true);
const STATES = { Busy: useAnimation({ phase: Tween({ start: 0, target: 1, info: TO_AND_FRO }) }) };

/** The props of an indeterminate bar, if it `isOn`. It sweeps, or under reduced motion it pulses in place. */
function useIndeterminate(isOn: boolean): object | undefined {
	const { mode } = useMotionPolicy();
	const { isHidden } = useContext(LayerContext);
	const [{ phase }, play, stop] = useGroupAnimation(STATES, { phase: 0 });
	const runs = isOn && mode !== "none" && !isHidden;
	useLayoutEffect(() => {
		if (!runs) return;
		play("Busy");
		return stop;
	}, [runs]);

	return useMemo(() => {
		if (!isOn) return undefined;
		// Never opaque, which would look like a bar that is full.
		if (mode !== "full") return { Size: toBarSize(1), BackgroundTransparency: phase.map((at) => 0.45 + 0.4 * at) };
		return { Size: toBarSize(SEGMENT), Position: phase.map((at) => UDim2.fromScale(at * (1 - SEGMENT), 0)) };
	}, [isOn, mode]);
}

/** The filled part of the bar. */
export const Indicator = forwardRef<Frame, IndicatorProps>((props, ref) => {
	const { fill, isIndeterminate } = useRoot(ProgressContext, CALLER);
	const filled = useMemo(() => ({ Size: fill.map(toBarSize) }), [fill]);
	const overrides = useIndeterminate(isIndeterminate) ?? filled;
	return usePart({ caller: CALLER, className: "frame", look: LOOK, behaviour: ABOVE_TRAIL, overrides }, props, ref);
});

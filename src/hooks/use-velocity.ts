import { Binding, createBinding, useLayoutEffect } from "@rbxts/react";
import { describe, fail } from "../core/checks/errors";
import type { Widen } from "../core/values/widen";
import { Measurable, VelocityMeter, zeroVelocity } from "../core/velocity-meter";
import { isBinding } from "../runtime/pretty-hooks";
import { subscribeToBinding } from "../runtime/react-internals/subscribe";
import { useConstant } from "../runtime/use-constant";

const CALLER = "useVelocity";

/**
 * A binding of how fast `source` changes, per second and in the same type. It rests at zero, and then costs nothing.
 *
 * @example
 * const tilt = useVelocity(x).map((pixelsPerSecond) => math.clamp(pixelsPerSecond / 50, -15, 15));
 */
export function useVelocity<T extends Measurable>(source: Binding<T>): Binding<Widen<T>> {
	if (!isBinding(source)) fail(CALLER, `expected a binding, but got ${describe(source)}`);
	const { binding, meter } = useConstant(() => {
		const zero = zeroVelocity(CALLER, source.getValue());
		const [velocity, setVelocity] = createBinding(zero);
		return { binding: velocity, meter: new VelocityMeter(CALLER, zero, setVelocity) };
	});

	// `map` in a render gives a new source each time, so a change of source counts as any other change of value.
	useLayoutEffect(() => {
		meter.start(source.getValue());
		return () => meter.stop();
	}, []);
	useLayoutEffect(() => {
		meter.record(source.getValue());
		return subscribeToBinding(source, (value) => meter.record(value));
	}, [source]);
	return binding as Binding<Widen<T>>;
}

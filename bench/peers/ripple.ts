import { useBinding, useEffect, useMemo } from "@rbxts/react";
import { createSpring, createTween, Spring } from "@rbxts/ripple";
import type { Field } from "../race";
import { HERTZ, Scenario, targetsOf } from "../scenarios";
import { mountFeeders } from "./mount-feeders";

/** Wired as ripple's own React hooks wire it: a started motor whose changes go to a binding. */
export function ripple(scenario: Scenario, count: number): Field {
	const { curve, near } = scenario;
	const targets = targetsOf(scenario, count);
	const { results: motors, destroy } = mountFeeders(count, near, (set) => {
		const motor =
			curve === "spring"
				? createSpring(near, { start: true, frequency: HERTZ, dampingRatio: 1 })
				: createTween(near, { start: true, duration: 1, easing: "quadOut" });
		motor.onChange(set);
		return motor;
	});
	return {
		start: (outward) => {
			targets(outward).forEach((target, index) => motors[index].setGoal(target));
		},
		destroy,
	};
}

/** What ripple's React hook does for a value: one binding, one memo and one effect. */
export function useRippleSpring(initial: number): Spring<number> {
	const [, set] = useBinding(initial);
	const spring = useMemo(() => createSpring(initial, { frequency: HERTZ, dampingRatio: 1 }), []);
	useEffect(() => {
		const disconnect = spring.onChange(set);
		spring.start();
		return () => {
			spring.stop();
			disconnect();
		};
	}, []);
	return spring;
}

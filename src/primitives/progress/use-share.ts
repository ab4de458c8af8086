import { Binding, useLayoutEffect } from "@rbxts/react";
import { passes } from "../../core/checks/bad-data";
import { checkFinite, describe, fail } from "../../core/checks/errors";
import type { Rule } from "../../core/checks/rules";
import { DistinctBinding } from "../../runtime/distinct-binding";
import { getBindingValue, isBinding } from "../../runtime/pretty-hooks";
import { subscribeToBinding } from "../../runtime/react-internals/subscribe";
import { useConstant } from "../../runtime/use-constant";

type Amount = number | Binding<number>;

export const CALLER = "Progress.Root";

/** Checks only the type. A bad number is found as it is read, so that a NaN does not count as no value. */
export const amountRule: Rule = (caller, name, value) => {
	if (typeIs(value, "number") || isBinding(value)) return;
	fail(caller, `${name} must be a number or a binding, but is ${describe(value)}`);
};

/** Returns undefined for bad data. */
function readShare(value: Amount, max: Amount): number | undefined {
	const [part, whole] = [getBindingValue(value), getBindingValue(max)];
	if (!passes(checkFinite, CALLER, "max", whole)) return undefined;
	if (whole <= 0) return 0;
	return passes(checkFinite, CALLER, "value", part) ? math.clamp(part / whole, 0, 1) : undefined;
}

/** `value / max`, from 0 to 1. It follows bindings with no render, and keeps its last good value through bad data. */
export function useShare(value: Amount, max: Amount): Binding<number> {
	const share = useConstant(() => new DistinctBinding(readShare(value, max) ?? 0));
	useLayoutEffect(() => {
		const update = (): void => share.set(readShare(value, max) ?? share.binding.getValue());
		update();
		const stops = [value, max].mapFiltered((amount) =>
			typeIs(amount, "number") ? undefined : subscribeToBinding(amount, update),
		);
		return () => stops.forEach((stop) => stop());
	}, [value, max]);
	return share.binding;
}

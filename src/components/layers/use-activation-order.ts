import { useMemo } from "@rbxts/react";
import { useConstant } from "../../runtime/use-constant";

let count = 0;

/** A number greater than that of everything that has become active so far. */
export function nextActivation(): number {
	return ++count;
}

/**
 * A number that is greater for whatever became active later. It is drawn in the render, which reaches a parent before
 * its children: effects run the other way, and would put a parent on top of a child that opened with it.
 */
export function useActivationOrder(isActive: boolean): number {
	const latest = useConstant(() => ({ order: 0 }));
	return useMemo(() => (isActive ? (latest.order = nextActivation()) : latest.order), [isActive]);
}

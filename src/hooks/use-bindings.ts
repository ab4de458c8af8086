import { Binding, DependencyList, useLayoutEffect } from "@rbxts/react";
import { checkType, describe, fail } from "../core/checks/errors";
import { isBinding, useLatest } from "../runtime/pretty-hooks";
import { subscribeToBinding } from "../runtime/react-internals/subscribe";

// A spread would stop at a binding that holds nil.
declare function unpack(list: object, first: number, last: number): unknown;

type ValuesIn<Bindings extends readonly unknown[]> = {
	-readonly [Index in keyof Bindings]: Bindings[Index] extends Binding<infer T> ? T : never;
};

/** Calls `callback` with the values of `bindings`: on mount, when one of them changes, and when `deps` change. */
export function useBindings<const Bindings extends ReadonlyArray<Binding<unknown>>>(
	callback: (...values: ValuesIn<Bindings>) => void,
	bindings: Bindings,
	deps: DependencyList = [],
): void {
	checkType("useBindings", "callback", callback, "function");
	checkType("useBindings", "bindings", bindings, "table");
	if ((deps as unknown) === false) deps = [];
	checkType("useBindings", "deps", deps as unknown, "table");
	const sources = bindings as unknown as ReadonlyArray<Binding<unknown>>;
	const latest = useLatest(callback as unknown as (values: unknown) => void);

	const allDeps = new Map<number, unknown>();
	sources.forEach((source, index) => {
		if (!isBinding(source))
			fail("useBindings", `binding ${index + 1} must be a binding, but is ${describe(source)}`);
		allDeps.set(index + 1, source);
	});
	for (const [index, dep] of deps as unknown as Map<number, unknown>) allDeps.set(sources.size() + index, dep);
	const changes = allDeps as unknown as DependencyList;

	const values = new Map<number, unknown>();
	const notify = (): void => latest.current(unpack(values, 1, sources.size()));
	useLayoutEffect(() => {
		const disconnects = sources.map((source, index) => {
			values.set(index + 1, source.getValue());
			return subscribeToBinding(source, (value) => {
				// A table may have been changed in place.
				if (value === values.get(index + 1) && !typeIs(value, "table")) return;
				values.set(index + 1, value);
				notify();
			});
		});
		return () => disconnects.forEach((disconnect) => disconnect());
	}, changes);
	// An effect of its own, since one that throws would leave React no way to disconnect.
	useLayoutEffect(() => {
		notify();
	}, changes);
}

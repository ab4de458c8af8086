import { getBindingApi } from "@rbxts/pretty-react-hooks/out/utils/binding";
import type { Binding } from "@rbxts/react";

/** Calls `subscribe` when a binding turns true, and its result when it turns false. Returns a function that ends both. */
export function subscribeWhile(condition: Binding<boolean>, subscribe: () => () => void): () => void {
	let isOn = false;
	let unsubscribe: (() => void) | undefined;
	const set = (isTrue: boolean): void => {
		if (isTrue === isOn) return;
		isOn = isTrue;
		unsubscribe?.();
		unsubscribe = isTrue ? subscribe() : undefined;
	};
	const stop = getBindingApi(condition)!.subscribe(set);
	set(condition.getValue());
	return () => {
		stop();
		set(false);
	};
}

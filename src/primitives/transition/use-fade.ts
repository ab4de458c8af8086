import { Binding, RefObject, useLayoutEffect } from "@rbxts/react";
import { getBindingApi } from "../../runtime/pretty-hooks";
import { Fade } from "./fade";

/** Fades what is inside an object by `amount`. */
export function useFade(root: RefObject<GuiObject>, amount: Binding<number>): void {
	useLayoutEffect(() => {
		const fade = new Fade(root.current!);
		let isQueued = false;
		fade.set(amount.getValue());

		// Deferred, so that it comes after whatever else animates those transparencies in this frame.
		const unsubscribe = getBindingApi(amount)!.subscribe(() => {
			if (isQueued) return;
			isQueued = true;
			task.defer(() => {
				if (isQueued) fade.set(amount.getValue());
				isQueued = false;
			});
		});
		return () => {
			isQueued = false;
			unsubscribe();
			fade.set(0);
		};
	}, [amount]);
}

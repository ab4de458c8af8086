import { Binding, RefObject, useLayoutEffect } from "@rbxts/react";
import { getBindingApi } from "../../runtime/pretty-hooks";
import { Fade } from "./fade";

/** Fades what is inside an object by `amount`. */
export function useFade(root: RefObject<GuiObject>, amount: Binding<number>): void {
	useLayoutEffect(() => {
		const fade = new Fade(root.current!);
		fade.set(amount.getValue());
		const unsubscribe = getBindingApi(amount)!.subscribe((value) => fade.set(value));
		return () => {
			unsubscribe();
			fade.stop();
		};
	}, [amount]);
}

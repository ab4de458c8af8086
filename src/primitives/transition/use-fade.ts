import { Binding, RefObject, useLayoutEffect } from "@rbxts/react";
import { subscribeToBinding } from "../../runtime/react-internals/subscribe";
import { Fade } from "./fade";

/** Fades what is inside an object by `amount`. */
export function useFade(root: RefObject<GuiObject>, amount: Binding<number>): void {
	useLayoutEffect(() => {
		const fade = new Fade(root.current!);
		fade.set(amount.getValue());
		const unsubscribe = subscribeToBinding(amount, (value) => fade.set(value));
		return () => {
			unsubscribe();
			fade.stop();
		};
	}, [amount]);
}

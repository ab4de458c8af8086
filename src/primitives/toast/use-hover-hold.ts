import { useContext, useLayoutEffect } from "@rbxts/react";
import { Hover } from "../../input/hover";
import { Gesture, Pointer } from "../../input/pointer";
import { watchPresses } from "../../input/pointer-events";
import { LayerContext } from "../../runtime/contexts/layer";
import type { ToastStore } from "./store";

/** Holds the toasts' time while the mouse is over a toast, or a press is on it. */
export function useHoverHold(store: ToastStore, panel: GuiObject | undefined, isPresent: boolean): void {
	const { layer } = useContext(LayerContext);
	useLayoutEffect(() => {
		if (panel === undefined || !isPresent) return;
		let release: (() => void) | undefined;
		let pointer: Pointer | undefined;
		const sync = (isHeld = hover.isHovered || pointer !== undefined): void => {
			if (isHeld === (release !== undefined)) return;
			release?.();
			release = isHeld ? store.hold() : undefined;
		};
		const hover = new Hover(panel, layer, () => sync());
		const press: Gesture = {
			kind: "press",
			object: panel,
			onEnd: () => {
				pointer = undefined;
				sync();
			},
		};
		const entered = panel.MouseEnter.Connect(() => hover.enter());
		const unwatch = watchPresses(panel, (input, pressed) => {
			pointer ??= Pointer.join(input, pressed, press);
			sync();
		});
		return () => {
			entered.Disconnect();
			unwatch();
			hover.stop();
			pointer?.leave(press);
			sync(false);
		};
	}, [store, panel ?? false, isPresent]);
}

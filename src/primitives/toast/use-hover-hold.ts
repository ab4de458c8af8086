import { useLayoutEffect, useState } from "@rbxts/react";
import { UserInputService } from "@rbxts/services";
import { usesGamepad } from "../../input/focus/selection";
import type { ToastStore } from "./store";

/** Holds the toasts' time while a pointer is on an object. Returns the events to give that object. */
export function useHoverHold(store: ToastStore, isPresent: boolean): object {
	const [isHovered, setHovered] = useState(false);
	const leave = (): void => setHovered(false);

	useLayoutEffect(() => {
		if (!isHovered) return;
		if (!isPresent) return leave();
		const release = store.hold();
		// Neither a lifted finger nor a mouse that was put down for a gamepad is sure to send a MouseLeave.
		const lifted = UserInputService.TouchEnded.Connect(leave);
		const switched = UserInputService.LastInputTypeChanged.Connect(() => usesGamepad() && leave());
		return () => {
			release();
			lifted.Disconnect();
			switched.Disconnect();
		};
	}, [store, isHovered, isPresent]);

	const enter = (): void => setHovered(true);
	return { MouseEnter: enter, MouseMoved: enter, MouseLeave: leave };
}

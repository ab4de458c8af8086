import { Binding, useLayoutEffect } from "@rbxts/react";
import { Snap } from "../../core/definitions/snap";
import { Spring } from "../../core/definitions/spring";
import { getLayoutSize } from "../../floating/instances/scale";
import { useDrag } from "../../hooks/use-drag";
import { useMotionPolicy } from "../../hooks/use-motion-policy";
import { getBindingApi } from "../../runtime/pretty-hooks";
import type { ToastScope } from "./contexts";

/** A swipe counts if it would be this share of the toast's width away after coasting for `COAST` seconds. */
const FAR_ENOUGH = 0.4;
const COAST = 0.2;
const HOME = Spring({ target: Vector2.zero, speed: 22 });

/** Lets a toast be swiped away to either side. Returns the Position that follows the swipe. */
export function useSwipe(
	{ store, entry }: ToastScope,
	panel: GuiObject | undefined,
	isEnabled: boolean,
): Binding<UDim2> {
	const moves = useMotionPolicy().mode === "full";
	const drag = useDrag({
		axis: "x",
		disabled: !isEnabled,
		onRelease: ({ offset, velocity }) => {
			const { width } = getLayoutSize(panel!);
			const reach = offset.X + velocity.X * COAST;
			// A flick back toward its place is a change of mind.
			if (math.abs(reach) < width * FAR_ENOUGH || reach * offset.X < 0) return HOME;
			store.dismiss(entry.toast.id);
			const away = new Vector2(offset.X + math.sign(reach) * width, 0);
			return moves ? Spring({ target: away }) : Snap({ target: offset });
		},
	});

	useLayoutEffect(() => {
		drag.ref(panel);
		return () => drag.ref(undefined);
	}, [panel ?? false]);
	// An id that is shown again during its exit comes back.
	useLayoutEffect(() => {
		if (drag.offset.getValue() !== Vector2.zero) drag.play(HOME);
	}, [entry]);
	useLayoutEffect(() => {
		let release: (() => void) | undefined;
		const setHeld = (isHeld: boolean): void => {
			release?.();
			release = isHeld ? store.hold() : undefined;
		};
		const unsubscribe = getBindingApi(drag.isDragging)!.subscribe(setHeld);
		return () => {
			unsubscribe();
			setHeld(false);
		};
	}, [store]);
	return drag.position;
}

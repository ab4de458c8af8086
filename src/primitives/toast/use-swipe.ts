import { Binding, useLayoutEffect, useMemo } from "@rbxts/react";
import { Snap } from "../../core/definitions/snap";
import { Spring } from "../../core/definitions/spring";
import { getLayoutSize } from "../../floating/instances/scale";
import { useDrag } from "../../hooks/use-drag";
import { useMotionPolicy } from "../../hooks/use-motion-policy";
import { composeBindings } from "../../runtime/pretty-hooks";
import { subscribeToBinding } from "../../runtime/react-internals/subscribe";
import type { ToastScope } from "./contexts";

/** A swipe counts if it would be this share of the toast's length away after coasting for `COAST` seconds. */
const FAR_ENOUGH = { X: 0.4, Y: 0.6 };
const COAST = 0.2;
const HOME = Spring({ target: Vector2.zero, speed: 22 });
const UPWARD = { max: new Vector2(math.huge, 0), elasticity: 0 };
const DOWNWARD = { min: new Vector2(-math.huge, 0), elasticity: 0 };

function useSwipeAlong(
	axis: "X" | "Y",
	{ store, entry, anchor }: ToastScope,
	panel: GuiObject | undefined,
	isEnabled: boolean,
): Binding<UDim2> {
	const moves = useMotionPolicy().mode === "full";
	const drag = useDrag({
		axis: axis === "X" ? "x" : "y",
		...(axis === "X" ? {} : anchor.Y === 0 ? UPWARD : DOWNWARD),
		disabled: !isEnabled,
		onRelease: ({ offset, velocity }) => {
			const length = getLayoutSize(panel!)[axis === "X" ? "width" : "height"];
			const reach = offset[axis] + velocity[axis] * COAST;
			// A flick back toward its place is a change of mind.
			if (math.abs(reach) < length * FAR_ENOUGH[axis] || reach * offset[axis] <= 0) return HOME;
			store.dismiss(entry.toast.id, "swipe");
			const away = (axis === "X" ? Vector2.xAxis : Vector2.yAxis).mul(math.sign(reach) * length);
			return moves ? Spring({ target: offset.add(away) }) : Snap({ target: offset });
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
		const unsubscribe = subscribeToBinding(drag.isDragging, setHeld);
		return () => {
			unsubscribe();
			setHeld(false);
		};
	}, [store]);
	return drag.position;
}

/** Lets a toast be swiped away to either side, or to the near edge. Returns the Position that follows the swipe. */
export function useSwipe(scope: ToastScope, panel: GuiObject | undefined, isEnabled: boolean): Binding<UDim2> {
	const sideways = useSwipeAlong("X", scope, panel, isEnabled);
	// In a stack that scrolls, an upward or downward move is for scrolling.
	const toEdge = useSwipeAlong("Y", scope, panel, isEnabled && !scope.scrolls);
	return useMemo(() => composeBindings(sideways, toEdge, (x, y) => x.add(y)), []);
}

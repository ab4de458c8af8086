import { Binding, RefObject, useLayoutEffect } from "@rbxts/react";
import { getDuration } from "../../recipes/intent";
import { subscribeToBinding } from "../../runtime/react-internals/subscribe";
import { useSettle } from "../parts/use-settle";
import type { Transition } from "../transition/transition";

export const BOX_NAME = "Pane";

/** Seconds. Changes that come closer together than this are the frames of an animation. */
const FRAME_GAP = 0.06;
/** A `settle` comes to rest after about three times its duration. */
const SETTLE_SHARE = 0.3;

/** A pane's box clips only while its height moves. */
function hasMovingPane(box: GuiObject | undefined): boolean {
	const inside = box?.GetDescendants() ?? [];
	return inside.some((each) => each.Name === BOX_NAME && each.IsA("ScrollingFrame") && each.ClipsDescendants);
}

/**
 * Follows a panel's measured size, and springs to a height that has jumped, for as long as the `reveal` takes. It
 * copies the size exactly on mount, while the content animates its own height, and when the width changes.
 * @param box The box around the panel. With none, this returns `measured`. It is read on mount.
 */
export function useGlidingSize(
	measured: Binding<UDim2>,
	{ reveal }: Transition,
	box: RefObject<GuiObject> | undefined,
): Binding<UDim2> {
	const duration = reveal ? getDuration("reveal", reveal.intent ?? {}) * SETTLE_SHARE : 0;
	const [size, settleTo] = useSettle(measured.getValue(), { settle: { duration } });
	useLayoutEffect(() => {
		if (!box) return;
		let last = measured.getValue();
		let changedAt = time();
		let glides = false;
		settleTo(last, true);
		return subscribeToBinding(measured, (target) => {
			// `time` is constant within a frame, so the changes of one render are all treated alike.
			if (time() !== changedAt) {
				const hasJumped = time() - changedAt > FRAME_GAP && math.abs(target.Y.Offset - last.Y.Offset) > 1;
				glides = hasJumped && !hasMovingPane(box.current);
			}
			if (target.X !== last.X) glides = false;
			[last, changedAt] = [target, time()];
			settleTo(target, !glides);
		});
	}, []);
	return box ? size : measured;
}

import { useLayoutEffect, useState } from "@rbxts/react";
import type { TrackedState } from "../input/interaction-tracker";
import { useConstant } from "./use-constant";

/** A press is a new table, so that it is a change even where React batches it with the release of the one before. */
type Shown = TrackedState | object;

/**
 * The state that a tracker reports. A tap can be over before React renders, above all at a low frame rate, and is then
 * "pressed" for a frame all the same.
 */
export function useTrackedState(): LuaTuple<[state: TrackedState, report: (state: TrackedState) => void]> {
	const [shown, setShown] = useState<Shown>("idle");
	const tracked = useConstant(() => ({ latest: "idle" as TrackedState, isShowingPress: false }));

	useLayoutEffect(() => {
		if (typeIs(shown, "string")) return;
		tracked.isShowingPress = tracked.latest !== "pressed";
		if (!tracked.isShowingPress) return;
		let isCurrent = true;
		task.delay(0, () => {
			if (!isCurrent || tracked.latest === "pressed") return;
			tracked.isShowingPress = false;
			setShown(tracked.latest);
		});
		return () => {
			isCurrent = false;
		};
	}, [shown]);

	const report = (state: TrackedState): void => {
		if (state === tracked.latest) return;
		tracked.latest = state;
		if (state === "pressed") {
			tracked.isShowingPress = true;
			setShown({});
		} else if (!tracked.isShowingPress) {
			setShown(state);
		}
	};
	return $tuple(typeIs(shown, "string") ? shown : "pressed", report);
}

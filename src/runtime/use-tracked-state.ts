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
	const relay = useConstant(() => ({ latest: "idle" as TrackedState, isPressOwed: false }));

	useLayoutEffect(() => {
		if (typeIs(shown, "string")) return;
		relay.isPressOwed = relay.latest !== "pressed";
		if (!relay.isPressOwed) return;
		let isCurrent = true;
		task.delay(0, () => {
			if (!isCurrent || relay.latest === "pressed") return;
			relay.isPressOwed = false;
			setShown(relay.latest);
		});
		return () => {
			isCurrent = false;
		};
	}, [shown]);

	const report = (state: TrackedState): void => {
		if (state === relay.latest) return;
		relay.latest = state;
		if (state === "pressed") {
			relay.isPressOwed = true;
			setShown({});
		} else if (!relay.isPressOwed) {
			setShown(state);
		}
	};
	return $tuple(typeIs(shown, "string") ? shown : "pressed", report);
}

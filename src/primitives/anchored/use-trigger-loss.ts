import { useLayoutEffect } from "@rbxts/react";
import { watch } from "../../floating/instances/auto-update";
import { isShown } from "../../floating/instances/elements";
import { useConstant } from "../../runtime/use-constant";

/** While `isWatched`, calls `onLost` when the trigger is unmounted, destroyed or hidden. There need not be one. */
export function useTriggerLoss(trigger: GuiObject | undefined, isWatched: boolean, onLost: () => void): void {
	const latest = useConstant(() => ({ hadTrigger: false, onLost }));
	latest.onLost = onLost;
	useLayoutEffect(() => {
		const { hadTrigger } = latest;
		latest.hadTrigger = isWatched && trigger !== undefined;
		if (!isWatched) return;
		if (trigger) return watch(trigger, trigger, () => !isShown(trigger) && latest.onLost(), {});
		if (hadTrigger) onLost();
	}, [trigger ?? false, isWatched]);
}

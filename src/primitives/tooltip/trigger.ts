import { forwardRef, useContext, useLayoutEffect, useMemo } from "@rbxts/react";
import { LayerContext } from "../../runtime/contexts/layer";
import { InstanceWatch } from "../../runtime/instance-watch";
import { useConstant } from "../../runtime/use-constant";
import { ButtonProps, useButton } from "../parts/use-button";
import { useRoot } from "../parts/use-root";
import { useTriggerRef } from "../parts/use-trigger-ref";
import { TooltipContext } from "./root";
import { TriggerTracker } from "./trigger-tracker";

const CALLER = "Tooltip.Trigger";

/** What the tooltip is about. By default it is a button; with `asChild` it may be any GuiObject. */
export const Trigger = forwardRef<TextButton, ButtonProps>((props, ref) => {
	const tooltip = useRoot(TooltipContext, CALLER);
	const { layer } = useContext(LayerContext);
	const latest = useConstant(() => ({ tooltip }));
	latest.tooltip = tooltip;
	const watch = useConstant(
		() =>
			new InstanceWatch<GuiObject>((trigger) => {
				const tracker = new TriggerTracker(trigger, layer, {
					show: () => {
						latest.tooltip.setTrigger(trigger);
						latest.tooltip.setOpen(true);
					},
					hide: () => latest.tooltip.setOpen(false),
					getDelay: () => latest.tooltip.getDelay(),
				});
				return () => tracker.stop();
			}),
	);
	useLayoutEffect(watch.mount, []);
	const triggerRef = useTriggerRef(tooltip.setTrigger);
	const ownRef = useMemo(
		() => (instance: GuiObject | undefined) => {
			triggerRef(instance);
			watch.ref(instance);
		},
		[triggerRef],
	);
	return useButton({ caller: CALLER, ref: ownRef }, props, ref);
});

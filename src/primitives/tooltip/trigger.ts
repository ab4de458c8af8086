import { forwardRef, useContext, useLayoutEffect } from "@rbxts/react";
import type { LayerEntry } from "../../input/layer-stack";
import { LayerContext } from "../../runtime/contexts/layer";
import { InstanceWatch } from "../../runtime/instance-watch";
import { useConstant } from "../../runtime/use-constant";
import { ButtonProps, useButton } from "../parts/use-button";
import { useRoot } from "../parts/use-root";
import { TriggerSetContext } from "./root";
import type { TriggerEntry, TriggerSet } from "./trigger-set";
import { TriggerTracker } from "./trigger-tracker";

/** The props of `Tooltip.Trigger`. */
export type TriggerProps<Payload = unknown> = ButtonProps & {
	/** What the Content's `render` receives while the tooltip is about this trigger. */
	readonly payload?: Payload;
};

const CALLER = "Tooltip.Trigger";
/** A dependency list cannot hold nil, and `false` is a payload. */
const NO_PAYLOAD = {};

interface Membership {
	/** For `useButton`. */
	readonly part: { readonly caller: string; readonly ref: (instance: GuiObject | undefined) => void };
	readonly mount: () => () => void;
	readonly setPayload: (payload: unknown) => void;
}

/** Keeps a Trigger's instance in its Root's set, and its input tracked, for as long as it has one. */
function createMembership(triggers: TriggerSet, layer: LayerEntry | undefined): Membership {
	let payload: unknown;
	let current: TriggerEntry | undefined;
	const { ref, mount } = new InstanceWatch<GuiObject>((instance) => {
		const entry = (current = { instance, payload });
		const tracker = new TriggerTracker(entry, layer, triggers);
		triggers.add(entry);
		return () => {
			current = undefined;
			tracker.stop();
			triggers.remove(entry);
		};
	});
	const setPayload = (given: unknown): void => {
		payload = given;
		if (current) triggers.setPayload(current, given);
	};
	return { part: { caller: CALLER, ref }, mount, setPayload };
}

/** What the tooltip is about. By default it is a button; with `asChild` it may be any GuiObject. A Root may have many. */
export const Trigger = forwardRef<TextButton, TriggerProps>((props, ref) => {
	const triggers = useRoot(TriggerSetContext, CALLER);
	const { layer } = useContext(LayerContext);
	const { part, mount, setPayload } = useConstant(() => createMembership(triggers, layer));
	const { payload } = props;
	useLayoutEffect(() => setPayload(payload), [payload ?? NO_PAYLOAD]);
	useLayoutEffect(mount, []);
	return useButton(part, props, ref);
});

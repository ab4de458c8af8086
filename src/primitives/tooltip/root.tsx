import React, { createContext, useContext, useLayoutEffect, useMemo, useState } from "@rbxts/react";
import { checkNonNegative } from "../../core/checks/errors";
import { useProps } from "../../runtime/use-props";
import { OpenProps, useOpenState } from "../parts/use-open-state";
import type { SetTrigger } from "../parts/use-trigger-ref";
import { TooltipSettingsContext } from "./provider";

/** The props of `Tooltip.Root`. */
export interface RootProps extends OpenProps {
	/** Seconds that the mouse rests on the trigger before it opens. @default the provider's */
	readonly delay?: number;
}

export interface Tooltip {
	readonly isOpen: boolean;
	/** Whether another of its group has opened since it did. */
	readonly isReplaced: boolean;
	readonly trigger?: GuiObject;
	readonly setOpen: (open: boolean) => void;
	readonly setTrigger: SetTrigger;
	/** The seconds that a hover which began now would have to last. */
	readonly getDelay: () => number;
}

export const TooltipContext = createContext<Tooltip | undefined>(undefined);

const RULES = { delay: checkNonNegative };

/** Holds a tooltip's state. It renders no instance. */
export function Root(given: RootProps): React.Element {
	const props = useProps("Tooltip.Root", given, RULES);
	const settings = useContext(TooltipSettingsContext);
	const { group, skipDelay } = settings;
	const { delay = settings.delay } = props;
	const [isOpen, setOpen] = useOpenState("Tooltip.Root", props);
	const [trigger, setTrigger] = useState<GuiObject>();

	useLayoutEffect(() => {
		if (!isOpen) return;
		const close = (): void => setOpen(false);
		group.close?.();
		group.close = close;
		return () => {
			if (group.close === close) group.close = undefined;
			group.closedAt = os.clock();
		};
	}, [isOpen, group]);

	const [isReplaced, setReplaced] = useState(false);
	useLayoutEffect(() => {
		if (!isOpen) return;
		if (group.latest !== setReplaced) group.latest?.(true);
		group.latest = setReplaced;
		setReplaced(false);
	}, [isOpen, group]);
	useLayoutEffect(
		() => () => {
			if (group.latest === setReplaced) group.latest = undefined;
		},
		[group],
	);

	const tooltip = useMemo(() => {
		const isWarm = (): boolean => group.close !== undefined || os.clock() - group.closedAt < skipDelay;
		return { isOpen, isReplaced, trigger, setOpen, setTrigger, getDelay: () => (isWarm() ? 0 : delay) };
	}, [isOpen, isReplaced, trigger ?? false, settings, delay]);
	return <TooltipContext.Provider value={tooltip}>{props.children}</TooltipContext.Provider>;
}

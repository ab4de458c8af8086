import React, { createContext, useContext, useMemo } from "@rbxts/react";
import { checkNonNegative } from "../../core/checks/errors";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";

/** The props of `Tooltip.Provider`. */
export interface ProviderProps extends React.PropsWithChildren {
	/** Seconds that the mouse rests on a trigger before its tooltip opens. @default the enclosing provider's, or 0.5 */
	readonly delay?: number;
	/** Seconds after one tooltip closes in which the next has no delay. @default the enclosing provider's, or 0.3 */
	readonly skipDelay?: number;
}

/** Tooltips of which one is open at a time. */
export interface TooltipGroup {
	/** Closes the one that is open. */
	close?: () => void;
	/** Tells the one that opened last whether it has been replaced. */
	latest?: (isReplaced: boolean) => void;
	/** By `os.clock`. */
	closedAt: number;
}

export interface TooltipSettings extends Required<Omit<ProviderProps, "children">> {
	readonly group: TooltipGroup;
}

const createGroup = (): TooltipGroup => ({ closedAt: -math.huge });

export const TooltipSettingsContext = createContext<TooltipSettings>({
	delay: 0.5,
	skipDelay: 0.3,
	group: createGroup(),
});

/** Whether a tooltip of the group is open, or has only just closed, so that the next has no delay. */
export function isWarm({ group, skipDelay }: TooltipSettings): boolean {
	return group.close !== undefined || os.clock() - group.closedAt < skipDelay;
}

/** Makes a tooltip the open one of its group. Returns the function to call when it closes. */
export function openInGroup(
	group: TooltipGroup,
	close: () => void,
	setReplaced: (isReplaced: boolean) => void,
): () => void {
	group.close?.();
	group.close = close;
	if (group.latest !== setReplaced) group.latest?.(true);
	group.latest = setReplaced;
	setReplaced(false);
	return () => {
		if (group.close === close) group.close = undefined;
		group.closedAt = os.clock();
	};
}

const RULES = { delay: checkNonNegative, skipDelay: checkNonNegative };

/** Groups the tooltips inside it, and sets their delays. Those that have no provider are one group. */
export function Provider(given: ProviderProps): React.Element {
	const props = useProps("Tooltip.Provider", given, RULES);
	const outer = useContext(TooltipSettingsContext);
	const { delay = outer.delay, skipDelay = outer.skipDelay } = props;
	const group = useConstant(createGroup);
	const settings = useMemo(() => ({ delay, skipDelay, group }), [delay, skipDelay]);
	return <TooltipSettingsContext.Provider value={settings}>{props.children}</TooltipSettingsContext.Provider>;
}

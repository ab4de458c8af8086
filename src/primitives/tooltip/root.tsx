import React, { createContext, useContext, useLayoutEffect } from "@rbxts/react";
import { checkNonNegative } from "../../core/checks/errors";
import { useProps } from "../../runtime/use-props";
import { useMutable } from "../parts/use-mutable";
import { OPEN_RULES, OpenProps, useCheckedOpenState } from "../parts/use-open-state";
import { isWarm, openInGroup, TooltipSettings, TooltipSettingsContext } from "./provider";
import { TriggerSet } from "./trigger-set";

/** The props of `Tooltip.Root`. */
export interface RootProps extends OpenProps {
	/** Seconds that the mouse rests on a trigger before it opens. @default the provider's */
	readonly delay?: number;
}

/** What a Root tells its Content. */
export interface Tooltip {
	readonly isOpen: boolean;
	/** Whether another of its group has opened since it did. */
	readonly isReplaced: boolean;
	/** The active trigger. */
	readonly trigger?: GuiObject;
	readonly payload?: unknown;
	readonly setOpen: (open: boolean) => void;
}

export const TooltipContext = createContext<Tooltip | undefined>(undefined);
/** Its value never changes, so it renders no Trigger. */
export const TriggerSetContext = createContext<TriggerSet | undefined>(undefined);

const RULES = { ...OPEN_RULES, delay: checkNonNegative };

interface State {
	settings: TooltipSettings;
	delay?: number;
	/** What the Content was last told. */
	tooltip: Tooltip;
	isReplaced: boolean;
	readonly triggers: TriggerSet;
	readonly setReplaced: (isReplaced: boolean) => void;
}

function createState(settings: TooltipSettings, setOpen: (open: boolean) => void, refresh: () => void): State {
	const state: State = {
		settings,
		tooltip: { isOpen: false, isReplaced: false, setOpen },
		isReplaced: false,
		triggers: new TriggerSet({
			setOpen,
			// A closed Root reads the active trigger when it opens.
			onChange: () => state.tooltip.isOpen && refresh(),
			getDelay: () => (isWarm(state.settings) ? 0 : (state.delay ?? state.settings.delay)),
		}),
		setReplaced: (isReplaced) => {
			state.isReplaced = isReplaced;
			if (isReplaced) refresh();
		},
	};
	return state;
}

/** The same table for as long as nothing in it changes, so that the Content does not render for nothing. */
function snapshot({ tooltip, triggers, isReplaced }: State, isOpen: boolean): Tooltip {
	const active = isOpen ? triggers.active : undefined;
	const [trigger, payload] = [active?.instance, active?.payload];
	const isSame = isOpen === tooltip.isOpen && isReplaced === tooltip.isReplaced;
	if (isSame && trigger === tooltip.trigger && payload === tooltip.payload) return tooltip;
	return { isOpen, isReplaced, trigger, payload, setOpen: tooltip.setOpen };
}

/** Holds a tooltip's state. It renders no instance. */
export function Root(given: RootProps): React.Element {
	const props = useProps("Tooltip.Root", given, RULES);
	const settings = useContext(TooltipSettingsContext);
	const [isOpen, setOpen] = useCheckedOpenState(props);
	const state = useMutable((refresh) => createState(settings, setOpen, refresh));
	state.settings = settings;
	state.delay = props.delay;
	state.tooltip = snapshot(state, isOpen);

	const { group } = settings;
	useLayoutEffect(() => (isOpen ? openInGroup(group, () => setOpen(false), state.setReplaced) : undefined), [isOpen]);
	useLayoutEffect(() => {
		const unmount = state.triggers.mount();
		return () => {
			unmount();
			if (group.latest === state.setReplaced) group.latest = undefined;
		};
	}, []);

	return (
		<TriggerSetContext.Provider value={state.triggers}>
			<TooltipContext.Provider value={state.tooltip}>{props.children}</TooltipContext.Provider>
		</TriggerSetContext.Provider>
	);
}

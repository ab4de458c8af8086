import React, { forwardRef, useLayoutEffect } from "@rbxts/react";
import { themed } from "../../components/slot/look";
import { PartProps, usePart } from "../../components/slot/use-part";
import { stringRule } from "../../core/checks/rules";
import { useInteractionState } from "../../hooks/use-interaction-state";
import { useTheme } from "../../hooks/use-theme";
import { usesVirtualCursor } from "../../input/devices";
import { canSelect, setSelection } from "../../input/focus/selection";
import { scrollIntoView } from "../../input/scrolling";
import { InstanceWatch } from "../../runtime/instance-watch";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { padding, text } from "../parts/looks";
import { DISABLED_RULES, DisabledProps, useDisabled } from "../parts/use-disabled";
import { useRoot } from "../parts/use-root";
import { TabsContext } from "./context";

/** The props of `Tabs.Trigger`. */
export type TriggerProps = PartProps<TextButton> &
	DisabledProps & {
		/** Names the tab, and the Content that it shows. */
		readonly value: string;
	};

const CALLER = "Tabs.Trigger";
const LOOK = themed((theme) => ({
	props: {
		...text(theme, 16, Enum.FontWeight.Medium),
		Size: UDim2.fromScale(0, 1),
		AutomaticSize: Enum.AutomaticSize.X,
		BackgroundTransparency: 1,
		AutoButtonColor: false,
	},
	children: [padding(16, 0)],
}));

/** Roblox navigates to a tab that is scrolled out of view, and may leave it there. */
function reveal(trigger: GuiObject): void {
	if (!usesVirtualCursor()) scrollIntoView(trigger);
}

/** The button for one tab. */
export const Trigger = forwardRef<TextButton, TriggerProps>((given, ref): React.Element => {
	const props = useProps(CALLER, given, DISABLED_RULES);
	const { value } = props;
	stringRule(CALLER, "value", value);
	const tabs = useRoot(TabsContext, CALLER);
	const { set, change, refresh, setValue } = tabs;
	const isDisabled = tabs.isDisabled || props.disabled === true;
	const isChosen = value === tabs.value;

	const latest = useConstant(() => ({ value, isDisabled }));
	const watch = useConstant(
		() =>
			new InstanceWatch<TextButton>((trigger) => {
				set.triggers.set(trigger, latest);
				refresh();
				return () => {
					set.triggers.delete(trigger);
					refresh();
				};
			}),
	);
	useLayoutEffect(() => {
		latest.value = value;
		latest.isDisabled = isDisabled;
		return watch.mount();
	}, [value, isDisabled]);

	useLayoutEffect(() => {
		if (!isChosen) return;
		const trigger = set.findTrigger(value);
		const { selection } = change;
		set.isSelectionWaiting = selection === "pane" || (selection === "trigger" && set.isSelectionWaiting);
		if (selection !== undefined && canSelect(trigger)) setSelection(trigger);
	}, [change]);

	const off = useDisabled(isDisabled);
	const [state, interaction] = useInteractionState({ ref: watch.ref });
	const theme = useTheme();
	const TextColor3 = isChosen || state !== "idle" ? theme.colors.text : theme.colors.mutedText;
	const plain = LOOK(theme);
	const look = { ...plain, props: { ...plain.props, Text: value, TextColor3, ...off.defaults } };
	// A selection that comes into the layer starts on the chosen tab, and not on one before it.
	const SelectionOrder = isChosen ? 0 : 1;
	const behaviour = { SelectionOrder, Event: { Activated: () => setValue(value), SelectionGained: reveal } };
	const part = { caller: CALLER, look, behaviour, overrides: off.overrides, ref: interaction.ref };
	return usePart({ ...part, className: "textbutton" }, props, ref);
});

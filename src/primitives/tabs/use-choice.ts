import { useLayoutEffect, useMemo, useState } from "@rbxts/react";
import { useConstant } from "../../runtime/use-constant";
import { useControllableState } from "../parts/use-controllable-state";
import type { TabChange, TabsState } from "./context";
import { getTravel, TabSet } from "./tab-set";

/** Which tab is chosen. */
export interface ChoiceProps<Value extends string> {
	/** Makes the choice yours: it then changes only when this does. */
	readonly value?: Value;
	/** The first choice, if `value` is not given. @default the first tab that is not disabled */
	readonly defaultValue?: Value;
	/** Called with the tab that the player asks for, or with the first one if the chosen tab unmounts. */
	readonly onValueChange?: (value: Value) => void;
}

type Choice = Pick<TabsState, "value" | "chosen" | "change" | "setValue">;

/** Keeps a tab chosen. The component must render again whenever `set` changes. */
export function useChoice(set: TabSet, props: ChoiceProps<string>): Choice {
	const onChange = props.onValueChange as ((value: string | undefined) => void) | undefined;
	const [asked, setValue] = useControllableState<string | undefined>(props.value, props.defaultValue, onChange);
	const [first, setFirst] = useState<string>();
	const value = asked ?? first;
	const chosen = set.findTrigger(value);

	const committed = useConstant<{ value?: string; chosen?: GuiObject }>(() => ({}));
	// Read before the commit, in which Roblox may drop a selection that can no longer be used.
	const change = useMemo((): TabChange => {
		const travel = committed.chosen && chosen ? getTravel(committed.chosen, chosen) : Vector2.xAxis;
		return { travel, selection: committed.value === undefined ? undefined : set.findSelection() };
	}, [value ?? false]);

	useLayoutEffect(() => {
		const current = set.findTrigger(value);
		// A value whose tab has yet to mount is left alone, as the game's data may still be loading.
		const isLost = committed.value === value && committed.chosen !== undefined && current === undefined;
		committed.value = value;
		committed.chosen = current;
		if (value === undefined) return setFirst(set.findFirst());
		const replacement = isLost ? set.findFirst() : undefined;
		if (replacement !== undefined) setValue(replacement);
	});
	return { value, chosen, change, setValue };
}

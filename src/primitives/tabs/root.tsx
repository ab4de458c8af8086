import React, { forwardRef, useContext, useLayoutEffect, useMemo, useState } from "@rbxts/react";
import { PartProps, usePart } from "../../components/slot/use-part";
import { booleanRule, functionRule, stringRule } from "../../core/checks/rules";
import { LayerContext } from "../../runtime/contexts/layer";
import { InstanceWatch } from "../../runtime/instance-watch";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { STACK_LOOK } from "../pane/looks";
import { DISABLED_RULES, DisabledProps } from "../parts/use-disabled";
import { offerBumpers } from "./bumpers";
import { TabsContext, TabsState } from "./context";
import { TabSet } from "./tab-set";
import { ChoiceProps, useChoice } from "./use-choice";

/** The props of `Tabs.Root`. */
export type RootProps<Value extends string = string> = PartProps<Frame> &
	ChoiceProps<Value> &
	DisabledProps & {
		/** Pass false to leave L1 and R1 to the game, or to the tabs inside these. @default true */
		readonly bumpers?: boolean;
	};

const CALLER = "Tabs.Root";
const RULES = {
	...DISABLED_RULES,
	value: stringRule,
	defaultValue: stringRule,
	onValueChange: functionRule,
	bumpers: booleanRule,
};

/** Returns the ref for the Root's instance. */
function useBumpers(tabs: TabsState, isOn: boolean): (root: Frame | undefined) => void {
	const { layer } = useContext(LayerContext);
	const latest = useConstant(() => ({ tabs }));
	latest.tabs = tabs;
	const watch = useConstant(() => {
		const { set, depth, setValue } = tabs;
		const step = (by: number): void => {
			const value = set.findNext(latest.tabs.value, by);
			if (value !== undefined) setValue(value);
		};
		return new InstanceWatch<Frame>((root) =>
			offerBumpers({ root, layer, depth, step, isUsable: () => set.hasUsable() }),
		);
	});
	useLayoutEffect(() => (isOn ? watch.mount() : undefined), [isOn]);
	return watch.ref;
}

/** Holds which tab is chosen, in a frame that stacks the parts. */
export const Root = forwardRef<Frame, RootProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const set = useConstant(() => new TabSet());
	const [version, setVersion] = useState(0);
	const life = useConstant(() => ({ isOver: false }));
	const refresh = useConstant(() => () => (life.isOver ? undefined : setVersion((count) => count + 1)));
	useLayoutEffect(() => {
		life.isOver = false;
		return () => {
			life.isOver = true;
		};
	}, []);

	const choice = useChoice(set, props);
	const depth = (useContext(TabsContext)?.depth ?? -1) + 1;
	const isDisabled = props.disabled ?? false;
	const tabs = useMemo(
		() => ({ ...choice, set, depth, isDisabled, refresh }),
		[choice.value ?? false, isDisabled, version],
	);
	const rootRef = useBumpers(tabs, props.bumpers ?? true);
	const element = usePart({ caller: CALLER, className: "frame", look: STACK_LOOK, ref: rootRef }, props, ref);
	return <TabsContext.Provider value={tabs}>{element}</TabsContext.Provider>;
}) as <Value extends string = string>(props: RootProps<Value> & React.RefAttributes<Frame>) => React.Element;

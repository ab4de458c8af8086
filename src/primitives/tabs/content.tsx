import React, { forwardRef, useLayoutEffect, useRef } from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { DynamicList } from "../../components/dynamic-list";
import type { PartProps } from "../../components/slot/use-part";
import { stringRule } from "../../core/checks/rules";
import { selectWithin, setSelection } from "../../input/focus/selection";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { paneLook } from "../pane/looks";
import { Pane } from "../pane/pane";
import type { Forwarded } from "../parts/content-options";
import { useRoot } from "../parts/use-root";
import { Transition, transitionRule } from "../transition/transition";
import { TabsContext } from "./context";
import type { TabSet } from "./tab-set";
import { turnTransition } from "./turn-transition";

/** The props of `Tabs.Content`. */
export type ContentProps = PartProps<Frame> & {
	/** The tab that it belongs to. */
	readonly value: string;
	/** How it enters and leaves when the player goes to the right. It is turned for the other directions. */
	readonly transition?: Transition;
};

const CALLER = "Tabs.Content";
const RULES = { transition: transitionRule };
const LOOK = paneLook(0, 12);
/** The exit is short, as the next pane waits for it. */
const SLIDE: Transition = {
	initial: { Position: UDim2.fromOffset(16, 0), GroupTransparency: 1 },
	reveal: { values: { Position: new UDim2(), GroupTransparency: 0 }, intent: { duration: 0.22 } },
	exit: { values: { Position: UDim2.fromOffset(-16, 0), GroupTransparency: 1 }, intent: { duration: 0.08 } },
};

/** A selection that came out of the pane before goes on into this one, unless the player has moved it since. */
function takeSelection(set: TabSet, value: string, pane: GuiObject): void {
	const trigger = set.findTrigger(value);
	const isWaiting = set.isSelectionWaiting && trigger !== undefined && GuiService.SelectedObject === trigger;
	if (!isWaiting) return;
	set.isSelectionWaiting = !selectWithin(pane, undefined);
	if (set.isSelectionWaiting) setSelection(trigger);
}

function TabPane({ props, forwardedRef }: Forwarded<ContentProps>): React.Element {
	const { set, change, value: chosenValue, refresh } = useRoot(TabsContext, CALLER);
	const { value } = props;
	const from = useConstant(() => ({ height: set.lastHeight })).height;
	const box = useRef<ScrollingFrame>();

	useLayoutEffect(() => {
		const pane = box.current!;
		set.panes.set(pane, value);
		return () => {
			set.panes.delete(pane);
			// Only a pane that takes its place at once grows from it. A later one starts at its own height.
			set.lastHeight = pane.Size.Y;
			task.defer(() => (set.lastHeight = undefined));
			refresh();
		};
	}, [value]);
	useLayoutEffect(() => {
		// Deferred, so that the pane has been measured.
		if (value === chosenValue) task.defer(() => box.current && takeSelection(set, value, box.current));
	}, [value === chosenValue]);

	return (
		<Pane
			caller={CALLER}
			name="TabsContent"
			look={LOOK}
			transition={turnTransition(props.transition ?? SLIDE, change.travel)}
			from={from}
			shrinks={false}
			boxRef={box}
			props={props}
			forwardedRef={forwardedRef}
		/>
	);
}

/** The panel for one tab. It mounts once the one before has left, so two never share the layout. */
export const Content = forwardRef<Frame, ContentProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	stringRule(CALLER, "value", props.value);
	const { set, value } = useRoot(TabsContext, CALLER);
	// With no value yet, the first tab is about to be chosen. The list mounts then, so that its pane has no entrance.
	if (value === undefined) return <></>;
	const isShown = value === props.value && !set.isBlocked(value);
	return (
		<DynamicList initial={false}>{isShown && <TabPane key="Tab" props={props} forwardedRef={ref} />}</DynamicList>
	);
});

import React, { forwardRef, useLayoutEffect, useMemo, useRef } from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { DynamicList } from "../../components/dynamic-list";
import type { PartProps } from "../../components/slot/use-part";
import { canSelect, isWithin, setSelection } from "../../input/focus/selection";
import { createCanvasGroupRevealRecipe } from "../../recipes/presence-recipes";
import { useProps } from "../../runtime/use-props";
import { paneLook } from "../pane/looks";
import { Pane } from "../pane/pane";
import { useRoot } from "../parts/use-root";
import { Transition, transitionRule } from "../transition/transition";
import { CollapsibleContext } from "./root";

/** The props of `Collapsible.Content`. */
export type ContentProps = PartProps<Frame> & {
	/** How it enters and leaves. The height takes as long as each step's `intent`. @default a fade of 0.3 s */
	readonly transition?: Transition;
};

const CALLER = "Collapsible.Content";
const RULES = { transition: transitionRule };
const LOOK = paneLook(16, 10);
const FADE = createCanvasGroupRevealRecipe(0, 0.3);
const CLOSED = new UDim();

/** What opens. It is mounted while the collapsible is open, and through its exit. */
export const Content = forwardRef<Frame, ContentProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const { isOpen, trigger } = useRoot(CollapsibleContext, CALLER);
	const box = useRef<ScrollingFrame>();

	// Read before the commit, in which Roblox may drop a selection that can no longer be used.
	const losesSelection = useMemo(() => !isOpen && isWithin(GuiService.SelectedObject, box.current), [isOpen]);
	useLayoutEffect(() => {
		if (losesSelection) setSelection(canSelect(trigger) ? trigger : undefined);
	}, [losesSelection]);

	return (
		<DynamicList initial={false}>
			{isOpen && (
				<Pane
					key="Collapsible"
					caller={CALLER}
					name="CollapsibleContent"
					look={LOOK}
					transition={props.transition ?? FADE}
					from={CLOSED}
					shrinks
					glides
					boxRef={box}
					props={props}
					forwardedRef={ref}
				/>
			)}
		</DynamicList>
	);
});

import React, { forwardRef, useState } from "@rbxts/react";
import { useFocusScope } from "../../components/focus/use-focus-scope";
import { Shield } from "../../components/layers/shield";
import { themed } from "../../components/slot/look";
import { PartProps, usePart } from "../../components/slot/use-part";
import { createCanvasGroupRevealRecipe } from "../../recipes/presence-recipes";
import { useProps } from "../../runtime/use-props";
import { ScreenFit } from "../fit/screen-fit";
import {
	CONTENT_RULES,
	ContentOptions,
	DISMISSABLE_RULES,
	DismissableOptions,
	Forwarded,
} from "../parts/content-options";
import { panelLook } from "../parts/looks";
import { useExit } from "../parts/use-exit";
import { useRoot } from "../parts/use-root";
import { MotionFrame } from "../transition/motion-frame";
import type { Motion } from "../transition/use-transition";
import { DialogLayer } from "./dialog-layer";
import { DialogContext } from "./root";

/** The props of `Dialog.Content`. */
export type ContentProps = PartProps<Frame> & ContentOptions & DismissableOptions;

const CALLER = "Dialog.Content";
const RULES = { ...CONTENT_RULES, ...DISMISSABLE_RULES };
const REVEAL = createCanvasGroupRevealRecipe(8);
const CENTRED = { AnchorPoint: new Vector2(0.5, 0.5), Position: UDim2.fromScale(0.5, 0.5) };

const SIZED_LOOK = panelLook(new UDim2(1, -32, 0, 0), 20);
/** With no Size of the user's, it is as wide as a phone has room for, up to a limit. */
const LOOK = themed((theme) => {
	const { props, children = [] } = SIZED_LOOK(theme);
	return { props, children: [...children, <uisizeconstraint key="Limit" MaxSize={new Vector2(420, math.huge)} />] };
});

function Panel({ props, forwardedRef, motion }: Forwarded<ContentProps> & { readonly motion: Motion }): React.Element {
	const { isModal } = useRoot(DialogContext, CALLER);
	const [panel, setPanel] = useState<Frame>();
	const focus = useFocusScope(panel, { trapped: isModal, restoreFocus: props.restoreFocus });
	const element = usePart(
		{
			caller: CALLER,
			className: "frame",
			name: "DialogContent",
			look: props.Size === undefined && !("Size" in motion.panelProps) ? LOOK : SIZED_LOOK,
			behaviour: { ...CENTRED, ...focus },
			overrides: motion.panelProps,
			ref: setPanel,
		},
		props,
		forwardedRef,
	);
	return (
		<MotionFrame motion={motion}>
			<ScreenFit
				panel={panel}
				keepsPlace={typeIs(props.Position, "table")}
				behind={motion.isPresent && <Shield key="Shield" />}
			>
				{element}
			</ScreenFit>
		</MotionFrame>
	);
}

/** The panel. It shows in a layer of its own while the dialog is open, and through its exit. */
export const Content = forwardRef<Frame, ContentProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const { isOpen } = useRoot(DialogContext, CALLER);
	return useExit(
		isOpen && (
			<DialogLayer
				key="Dialog"
				options={props}
				transition={props.transition ?? REVEAL}
				render={(motion) => <Panel props={props} forwardedRef={ref} motion={motion} />}
			/>
		),
	);
});

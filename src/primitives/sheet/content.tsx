import React, { forwardRef, useCallback, useLayoutEffect, useMemo, useState } from "@rbxts/react";
import { useFocusScope } from "../../components/focus/use-focus-scope";
import { Shield } from "../../components/layers/shield";
import { useMotionPolicy } from "../../hooks/use-motion-policy";
import { queueSettle } from "../../input/focus/activate-scope";
import type { Dismissal } from "../../input/layer-stack";
import { createCanvasGroupRevealRecipe } from "../../recipes/presence-recipes";
import { useLatest } from "../../runtime/pretty-hooks";
import { useProps } from "../../runtime/use-props";
import { DialogLayer } from "../dialog/dialog-layer";
import { DialogContext } from "../dialog/root";
import { dismiss, Forwarded } from "../parts/content-options";
import { useExit } from "../parts/use-exit";
import { useRoot } from "../parts/use-root";
import { MotionFrame } from "../transition/motion-frame";
import type { Motion } from "../transition/use-transition";
import { EDGES } from "./edges";
import { HandleContext } from "./handle";
import { getTrim } from "./looks";
import { CALLER, ContentProps, RULES } from "./options";
import { Skirt } from "./skirt";
import type { Stop } from "./stops";
import { useCourse } from "./use-course";
import { useLayout } from "./use-layout";
import { useSlide } from "./use-slide";
import { useSurface } from "./use-surface";

interface PanelProps extends Forwarded<ContentProps> {
	readonly motion: Motion;
	readonly slides: boolean;
}

const STILL = {};
const FADE = createCanvasGroupRevealRecipe(0, 0.15);
const DRAG = { reason: "drag" } as unknown as Dismissal;

function Panel({ props, forwardedRef, motion, slides }: PanelProps): React.Element {
	const dialog = useRoot(DialogContext, CALLER);
	const edge = EDGES[props.side ?? "bottom"];
	const [panel, setPanel] = useState<Frame>();
	const [body, setBody] = useState<Frame>();
	const [strip, setStrip] = useState<Frame>();
	const [hasHandle, setHasHandle] = useState(false);
	const isStyled = !props.asChild && !props.unstyled;
	const [start, trim] = getTrim(edge, hasHandle, isStyled);

	const { course, breadth, onContentHeight, askFor } = useCourse(edge, props);
	const onRelease = (stop?: Stop): void => (stop ? askFor(stop) : dismiss(dialog, props, DRAG));
	const { ref: dragRef, offset, hasArrived } = useSlide({ edge, course, slides, onRelease });
	const leastLength = motion.isPresent ? (hasArrived ? course?.stops[0] : course?.stop)?.length : undefined;
	const layout = useLayout({ edge, offset, breadth, leastLength, trim, body, onContentHeight });
	useLayoutEffect(() => dragRef(panel), [panel ?? false]);

	// The Handle is on screen first, and would take the selection before the content could.
	const isSelectable = hasArrived && course?.stops.some(({ length }) => length !== course.stop.length) === true;
	const focus = useFocusScope(panel, { trapped: dialog.isModal, restoreFocus: props.restoreFocus });
	useLayoutEffect(queueSettle, [isSelectable, course !== undefined]);
	const latest = useLatest({ course, askFor });
	const step = useCallback((wraps: boolean) => {
		const { course, askFor } = latest.current;
		const longer = course?.stops.find(({ length }) => length > course.stop.length);
		if (course && (longer || wraps)) askFor(longer ?? course.stops[0]);
	}, []);
	const scope = useMemo(
		() => ({ edge, strip, body, isSelectable, setHasHandle, step }),
		[edge, strip ?? false, body ?? false, isSelectable],
	);

	const parts = { ...layout, edge, hasHandle, start, body, setBody, setStrip };
	const element = useSurface(
		{ ...parts, behaviour: focus, overrides: motion.panelProps, ref: setPanel },
		props,
		forwardedRef,
	);
	const margin = course?.room.margin ?? 0;
	return (
		<frame key="Edge" {...course?.room.frame} BackgroundTransparency={1}>
			<MotionFrame motion={motion} pivot={edge.anchor}>
				<frame key="Slide" AnchorPoint={edge.anchor} {...layout.sheet} BackgroundTransparency={1}>
					<Skirt
						edge={edge}
						margin={margin}
						background={isStyled ? { ...props, ...motion.panelProps } : undefined}
					>
						{motion.isPresent && margin > 0 && <Shield key="Shield" />}
					</Skirt>
					{motion.isPresent && <Shield key="Shield" />}
					<HandleContext.Provider value={scope}>{element}</HandleContext.Provider>
				</frame>
			</MotionFrame>
		</frame>
	);
}

function SheetLayer({ props, forwardedRef }: Forwarded<ContentProps>): React.Element {
	const slides = useMotionPolicy().mode !== "reduced" && props.transition === undefined;
	return (
		<DialogLayer
			options={props}
			transition={props.transition ?? (slides ? STILL : FADE)}
			render={(motion) => <Panel props={props} forwardedRef={forwardedRef} motion={motion} slides={slides} />}
		/>
	);
}

/** The panel. It slides in from an edge of the screen, and is dragged between its snap points or back out. */
export const Content = forwardRef<Frame, ContentProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const { isOpen } = useRoot(DialogContext, CALLER);
	return useExit(isOpen && <SheetLayer key="Sheet" props={props} forwardedRef={ref} />);
});

import {
	DynamicList,
	Spring,
	useAnimation,
	useBindings,
	useDrag,
	useGroupAnimation,
	useInteractionState,
	usePresence,
	useSpringValue,
} from "@rbxts/flowstate";
import React, { useEffect, useState } from "@rbxts/react";
import type { Probe } from "../runner/probe";
import { offsetOf, rect } from "../runner/stage";
import { scene } from "./scene";

const ROW = rect(0, 0, 100, 40);
const STATES = { wide: useAnimation({ size: Spring({ target: UDim2.fromOffset(200, 40), speed: 30 }) }) };

/** A row whose exit never ends. */
function Lingering(props: { order: number }): React.Element {
	usePresence();
	return <frame {...ROW} LayoutOrder={props.order} />;
}

/** False in the first render, and true from just after it. */
function useMounted(): boolean {
	const [isMounted, setMounted] = useState(false);
	useEffect(() => setMounted(true), []);
	return isMounted;
}

/** The hooks and components that are not overlays. The first three lean on React's internals. */
export const MOTION: readonly Probe[] = [
	scene(
		"A play in a render runs, as React's dispatcher tells that it is rendering",
		() => {
			const [{ size }, play] = useGroupAnimation(STATES, { size: ROW.Size });
			if (!useMounted()) play("wide");
			return <frame key="Bar" Size={size} />;
		},
		(ui) => {
			const bar = ui.shows("Bar");
			ui.becomes("its width", () => bar.Size.X.Offset, 200);
		},
	),
	scene(
		"useBindings hears a spring arrive, through the hidden API of React's bindings",
		({ report }) => {
			const value = useSpringValue({ target: useMounted() ? 100 : 0, speed: 30 });
			useBindings((now) => (now === 100 ? report("arrived") : undefined), [value], []);
			return <frame {...ROW} Rotation={value} />;
		},
		(ui) => ui.reported("arrived"),
	),
	scene(
		`Under mode="pop" a leaving row stays and gives up its place, as React's fibers lead to instances`,
		() => (
			<>
				<uilistlayout SortOrder="LayoutOrder" />
				<DynamicList mode="pop">
					{!useMounted() && <Lingering key="Leaving" order={1} />}
					<frame key="Staying" {...ROW} LayoutOrder={2} />
				</DynamicList>
			</>
		),
		(ui) => {
			ui.restsAt("Staying", 0);
			ui.restsAt("Leaving", 0);
		},
	),
	scene(
		"useInteractionState follows a hover and a press",
		({ report }) => {
			const [state, props] = useInteractionState();
			useEffect(() => report(state), [state]);
			return <textbutton {...props} {...rect(100, 60, 100, 40)} Text="Buy" />;
		},
		(ui) => {
			ui.click("Buy");
			ui.hands().move(ui.stage.AbsolutePosition);
			ui.reported("idle", "hover", "pressed", "hover", "idle");
		},
	),
	scene(
		"useDrag follows the mouse",
		() => {
			const drag = useDrag({ axis: "y", onRelease: ({ offset }) => Spring({ target: offset }) });
			return <frame key="Card" ref={drag.ref} Position={drag.position} Size={ROW.Size} Active />;
		},
		(ui) => {
			ui.drag("Card", 0, 120);
			ui.trial.near("its top", offsetOf(ui.shows("Card"), ui.stage).Y, 120, 20);
		},
	),
];

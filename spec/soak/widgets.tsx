import { AnimationGroup, DynamicList, LayoutMotion, Spring, Tween, useAnimation } from "@rbxts/flowstate";
import { useDrag, useGroupAnimation, useInteractionState } from "@rbxts/flowstate";
import React, { memo } from "@rbxts/react";
import { at } from "./kit";
import { slot } from "./overlays";
import { Seen, useKnob, useWorld } from "./world";

const ROW_STATES = {
	shown: useAnimation({ fade: Spring({ target: 0, speed: 25 }) }),
	dimmed: useAnimation({ fade: Spring({ target: 0.5, speed: 25 }) }),
	gone: useAnimation({ fade: Tween({ target: 1, info: new TweenInfo(0.3) }) }),
};

const Row = memo(() => {
	const [{ fade }] = useGroupAnimation(ROW_STATES, { fade: 1 }, { presence: { enter: "shown", exit: "gone" } });
	return (
		<LayoutMotion Size={UDim2.fromOffset(100, 20)}>
			<Seen as="rows" />
			<frame key="Row" Size={UDim2.fromScale(1, 1)} BackgroundTransparency={fade} />
		</LayoutMotion>
	);
});

/** Rows that come, go and glide, in a group that staggers them. */
export function Rows() {
	const names = useKnob("rows").split(" ");
	return (
		<frame key="Rows" {...at(10, 70, 100, 120)}>
			<uilistlayout key="Layout" SortOrder={Enum.SortOrder.LayoutOrder} />
			<AnimationGroup state={useKnob("groupState")} stagger={0.05} maxStagger={0.12} onEnd={useWorld().mayThrow}>
				<DynamicList
					mode={useKnob("listMode")}
					initial={false}
					custom={names.size()}
					onExitComplete={useWorld().mayThrow}
				>
					{names.map((name) => (
						<Row key={name} />
					))}
				</DynamicList>
			</AnimationGroup>
		</frame>
	);
}

/** It coasts after a drag, within bounds that keep it off the row of buttons. */
export function Puck() {
	const world = useWorld();
	const drag = useDrag({
		start: new Vector2(130, 200),
		min: new Vector2(120, 140),
		max: new Vector2(400, 240),
		disabled: !useKnob("isEnabled"),
		onRelease: () => {
			world.count("drags");
			world.mayThrow();
		},
		onRest: world.mayThrow,
	});
	return <frame key="Puck" ref={drag.ref} Position={drag.position} Size={UDim2.fromOffset(60, 60)} />;
}

/** The button beneath everything. Its Text is its interaction state. */
export function Floor() {
	const world = useWorld();
	const [state, props] = useInteractionState<TextButton>({ disabled: !useKnob("isEnabled") });
	const events = { Activated: () => (world.floorPresses += 1) };
	// A selection starts on another button, so that this one has to be navigated to.
	return <textbutton key="Floor" {...props} {...slot(0)} Text={state} SelectionOrder={1} Event={events} />;
}

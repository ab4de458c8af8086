import {
	createIndicatorRevealRecipe,
	createPopperEntranceRecipe,
	Dialog,
	FocusScope,
	Layer,
	Popover,
	PresenceRecipe,
	Spring,
	Tooltip,
	Transition,
} from "@rbxts/flowstate";
import React, { Binding, createRef } from "@rbxts/react";

declare const text: Binding<string>;
declare const point: Binding<Vector2>;

createPopperEntranceRecipe("top-start") satisfies Transition;
createIndicatorRevealRecipe(new UDim2()) satisfies PresenceRecipe<{ Size: UDim2 }>;
({ initial: { Scale: 0 }, reveal: { values: { Scale: Spring({ target: 1 }) } } }) satisfies Transition;
// @ts-expect-error A Position is a UDim2.
({ reveal: { values: { Position: Spring({ target: 1 }) } } }) satisfies Transition;
// @ts-expect-error An initial value is plain.
({ initial: { Scale: Spring({ target: 1 }) } }) satisfies Transition;
// @ts-expect-error Motion may not write Visible.
({ initial: { Visible: false } }) satisfies Transition;
// @ts-expect-error There is no such tempo.
({ exit: { values: {}, intent: { tempo: "fast" } } }) satisfies Transition;

export const right = [
	<Dialog.Root onOpenChange={(open) => open satisfies boolean} />,
	<Dialog.Trigger Text={text} ref={createRef<TextButton>()} Event={{ Activated: (button) => button.Text }} />,
	<Dialog.Content onDismiss={(event) => event.reason === "back-button" && event.preventDefault()} />,
	<Popover.Content placement="left-end" collisionPadding={{ top: 4 }} />,
	<Tooltip.Content Text="Sell" />,
	<Tooltip.Content anchor={point} middleware={(defaults) => [...defaults, false]} />,
	<Popover.Content anchor={{ getBoundingRect: () => undefined }} />,
	<FocusScope trapped asChild />,
	<Layer level="toast" onDismiss={({ input }) => input satisfies InputObject} />,
];

export const wrong = [
	// @ts-expect-error A Frame has no Text.
	<Dialog.Content Text="Sell" />,
	// @ts-expect-error A label cannot be activated.
	<Dialog.Title Event={{ Activated: () => {} }} />,
	// @ts-expect-error The ref is of a button.
	<Dialog.Close ref={createRef<Frame>()} />,
	// @ts-expect-error Placement owns the Position.
	<Popover.Content Position={new UDim2()} />,
	// @ts-expect-error A position in the world has to be projected.
	<Popover.Content anchor={Vector3.zero} />,
	// @ts-expect-error There is no such placement.
	<Popover.Content placement="above" />,
	// @ts-expect-error A tooltip cannot be dismissed.
	<Tooltip.Content onDismiss={() => {}} />,
	// @ts-expect-error There is no such level.
	<Layer level="hud" />,
];

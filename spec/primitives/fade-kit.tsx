import { Dialog, Transition, Tween } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { at } from "./kit";

const info = new TweenInfo(1, Enum.EasingStyle.Linear);

/** A second each way, at an even speed. */
const FADE: Transition = {
	initial: { GroupTransparency: 1 },
	reveal: { values: { GroupTransparency: Tween({ target: 0, info }) } },
	exit: { values: { GroupTransparency: Tween({ target: 1, info }) } },
};

export function FadingPanel({
	open = true,
	transition = FADE,
	children,
}: Dialog.RootProps & { transition?: Transition }) {
	return (
		<Dialog.Root open={open}>
			<Dialog.Content unstyled transition={transition} {...at(500, 100, 300, 400)}>
				{children}
			</Dialog.Content>
		</Dialog.Root>
	);
}

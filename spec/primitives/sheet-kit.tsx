import { Sheet } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { advance, player, render, step } from "../support";
import { at, gui, record } from "./kit";

export const SMALL = { width: 320, height: 568 };
export const SMALL_WIDE = { width: 568, height: 320 };

export const rest = () => advance(0.8, 20);
export const safeArea = () => GuiService.GetInsetArea(Enum.ScreenInsets.CoreUISafeInsets);

export const rows = (count: number) =>
	table
		.create(count, 0)
		.map((_, index) => <textbutton key={`Row${index + 1}`} Size={new UDim2(1, 0, 0, 36)} LayoutOrder={index} />);

export function setUp(
	content: Sheet.ContentProps = {},
	root: Sheet.RootProps = { defaultOpen: true },
	Around = React.Fragment as React.FC<React.PropsWithChildren>,
) {
	const [points, opens] = [record<number>(), record<boolean>()];
	const scene = (more?: Sheet.ContentProps) => (
		<Around>
			<Sheet.Root onOpenChange={opens.add} {...root}>
				<Sheet.Trigger key="Open" {...at(10, 10)} />
				<Sheet.Overlay />
				<Sheet.Content onSnapPointChange={points.add} {...content} {...more}>
					<Sheet.Handle />
					<Sheet.Title key="Title" Text="Bag" />
					<>{more?.children ?? content.children ?? rows(2)}</>
				</Sheet.Content>
			</Sheet.Root>
		</Around>
	);
	const { rerender, unmount } = render(scene());
	if (root.defaultOpen || root.open) rest();
	const update = (more: Sheet.ContentProps) => rerender(scene(more));
	return { points: points.calls, opens: opens.calls, update, unmount };
}

/** How far the sheet is out from its edge of the safe area. */
export function out(side: Sheet.ContentProps["side"] = "bottom") {
	const [{ Min, Max }, { AbsolutePosition: start, AbsoluteSize: size }] = [safeArea(), gui("SheetContent")];
	const far = start.add(size);
	return math.round(
		{ bottom: Max.Y - start.Y, right: Max.X - start.X, top: far.Y - Min.Y, left: far.X - Min.X }[side],
	);
}

/** Pulls with a finger from an object's centre. It rests before it lifts, unless it is a flick. */
export function pull(name: string, x: number, y: number, isFlick = false) {
	const from = gui(name).AbsolutePosition.add(gui(name).AbsoluteSize.div(2));
	player.touch(from);
	for (const index of $range(1, 10)) {
		player.slide(from.add(new Vector2(x, y).mul(index / 10)));
		if (isFlick) step(1 / 120);
	}
	if (!isFlick) step(0.2);
	player.lift();
}

import { RunService } from "@rbxts/services";
import type { Probe } from "../runner/probe";
import { addList, FILL, make, offsetOf, openScreen, openStage, rect } from "../runner/stage";
import { settle } from "../runner/trial";

const pixels = (offset: number) => new UDim(0, offset);

export const LAYOUT: readonly Probe[] = [
	{
		claim: "An offset is a difference of AbsolutePositions over the UIScales, whatever the insets",
		ifWrong: "Popovers and tooltips miss their anchors.",
		run: (trial) => {
			const anchor = make("Frame", openStage(trial), rect(40, 30, 20, 20));
			for (const ScreenInsets of [Enum.ScreenInsets.CoreUISafeInsets, Enum.ScreenInsets.None]) {
				const screen = openScreen(trial);
				screen.ScreenInsets = ScreenInsets;
				const outer = make("Frame", screen, rect(10, 10, 50, 50));
				const inner = make("Frame", outer, rect(4, 4, 20, 20));
				make("UIScale", outer, { Scale: 2 });
				make("UIScale", inner, { Scale: 0.25 });
				settle();
				const { X, Y } = offsetOf(anchor, inner).div(0.5);
				const panel = make("Frame", inner, rect(X, Y, 20, 20));
				settle();
				trial.near(`the corner under ${ScreenInsets.Name}`, panel.AbsolutePosition, anchor.AbsolutePosition);
			}
		},
	},
	{
		claim: "A UIScale on a ScreenGui scales offsets, while scale sizes still fill the screen",
		ifWrong: "Panels miss their anchors, and layers have the wrong scale.",
		run: (trial) => {
			const [plain, scaled] = [openScreen(trial), openScreen(trial)];
			make("UIScale", scaled, { Scale: 0.5 });
			const full = make("Frame", scaled, { ...FILL, BackgroundTransparency: 1 });
			const box = make("Frame", scaled, rect(100, 60, 80, 40));
			settle();
			trial.near("the full frame's size", full.AbsoluteSize, plain.AbsoluteSize);
			trial.near("the box's size", box.AbsoluteSize, new Vector2(40, 20));
			trial.near("the box's offset", offsetOf(box, plain), new Vector2(50, 30));
		},
	},
	{
		claim: "A ScreenGui in a Frame takes no scale or position from it",
		ifWrong: "A panel misses an anchor that is in such a ScreenGui.",
		run: (trial) => {
			const screen = openScreen(trial);
			const holder = make("Frame", screen, rect(50, 50, 10, 10));
			make("UIScale", holder, { Scale: 2 });
			const box = make("Frame", make("ScreenGui", holder), rect(100, 60, 80, 40));
			settle();
			trial.near("the box's size", box.AbsoluteSize, new Vector2(80, 40));
			trial.near("the box's offset", offsetOf(box, screen), new Vector2(100, 60));
		},
	},
	{
		claim: "Of two UIScales or UIPaddings in one object, only the first counts",
		ifWrong: "A panel under such an object is misplaced.",
		run: (trial) => {
			const stage = openStage(trial);
			const [scaled, padded] = [0, 100].map((y) => make("Frame", stage, rect(0, y, 40, 40)));
			for (const Scale of [2, 3]) make("UIScale", scaled, { Scale });
			for (const left of [10, 25]) make("UIPadding", padded, { PaddingLeft: pixels(left) });
			const child = make("Frame", padded, rect(0, 0, 10, 10));
			settle();
			trial.near("the scaled width", scaled.AbsoluteSize.X, 80);
			trial.near("the padding", offsetOf(child, padded).X, 10);
		},
	},
	{
		claim: "CanvasPosition is in screen pixels, and a list's fractional padding is of its canvas",
		ifWrong: "In a scaled list, scrolling starts glides, and a useFloating target is misplaced.",
		run: (trial) => {
			const stage = openStage(trial);
			make("UIScale", stage, { Scale: 1.5 });
			const list = addList(stage, UDim2.fromOffset(100, 100));
			make("UIPadding", list, { PaddingTop: new UDim(0.1, 0) });
			const row = make("Frame", list, rect(0, 0, 50, 20));
			settle();
			const gap = offsetOf(row, list).Y;
			trial.near("the gap above the first row", gap, list.AbsoluteCanvasSize.Y / 10);
			list.CanvasPosition = new Vector2(0, 60);
			settle();
			trial.near("how far the row moved", gap - offsetOf(row, list).Y, 60);
		},
	},
	{
		claim: "Negative UIPadding moves children, and two that cancel leave an automatic size alone",
		ifWrong: "LayoutMotion jumps, or its rows change size in a glide.",
		run: (trial) => {
			const row = make("Frame", openStage(trial), { ...rect(0, 50, 0, 0), AutomaticSize: Enum.AutomaticSize.XY });
			const child = make("Frame", row, rect(0, 0, 80, 40));
			const padding = make("UIPadding", row);
			for (const shift of [-25, 25]) {
				padding.PaddingTop = pixels(shift);
				padding.PaddingBottom = pixels(-shift);
				settle();
				trial.near("the child's offset", offsetOf(child, row).Y, shift);
				trial.near(`the row's size at ${shift}`, row.AbsoluteSize, new Vector2(80, 40));
			}
		},
	},
	{
		claim: "A Folder hides its children from a layout, and they are placed from the same corner",
		ifWrong: `Under mode="pop", a leaving child keeps its place or jumps.`,
		run: (trial) => {
			const stage = openStage(trial);
			make("UIListLayout", stage, { SortOrder: Enum.SortOrder.LayoutOrder });
			const popped = make("Frame", make("Folder", stage), rect(30, 70, 50, 20));
			const row = make("Frame", stage, { ...rect(0, 0, 50, 20), LayoutOrder: 1 });
			settle();
			trial.near("the row's offset", offsetOf(row, stage), Vector2.zero);
			trial.near("the offset in the Folder", offsetOf(popped, stage), new Vector2(30, 70));
		},
	},
	{
		claim: "A move made in PreRender is signalled by AbsolutePosition before that frame's Heartbeat",
		ifWrong: "An anchored panel trails a moving anchor by a frame, and a pushed row flashes before it glides.",
		run: (trial) => {
			const box = make("Frame", openStage(trial), rect(0, 0, 20, 20));
			settle();
			const signals = trial.count(box.GetPropertyChangedSignal("AbsolutePosition"));
			RunService.PreRender.Wait();
			box.Position = UDim2.fromOffset(50, 0);
			RunService.Heartbeat.Wait();
			trial.expect("signalled in that frame", signals() > 0, true);
		},
	},
	{
		claim: "The scale in a deep descendant's Position does not stretch an automatic size",
		ifWrong: `Under mode="pop", a container that fits its children stays large until the exit ends.`,
		run: (trial) => {
			const box = make("Frame", openStage(trial), { ...rect(0, 0, 100, 0), AutomaticSize: Enum.AutomaticSize.Y });
			make("Frame", box, rect(0, 0, 100, 40));
			const unit = make("Frame", make("Folder", box), rect(0, 0, 16, 16));
			make("Frame", unit, { ...rect(0, 0, 16, 16), Position: UDim2.fromScale(0, 6) });
			settle();
			trial.near("the height", box.AbsoluteSize.Y, 40);
		},
	},
];

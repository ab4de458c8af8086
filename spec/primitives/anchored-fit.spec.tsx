import { Dialog, Floating, Popover, Tooltip } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import {
	describeBothSignals,
	find,
	forSeeds,
	frameConnections,
	leftovers,
	PHONE,
	player,
	rectOf,
	render,
	setKeyboard,
	setScreen,
	step,
} from "../support";
import { at, exists, gui } from "./kit";
import { DEVICES, isInView, reach } from "./reach";

const UPRIGHT = { width: 320, height: 568, topbarHeight: 58 };
const SIDEWAYS = { width: 568, height: 320, topbarHeight: 58 };
const ROW = new UDim2(1, 0, 0, 36);

/** Long frames end a transition in fewer steps. */
const settle = () => [1, 2, 3].forEach(() => step(0.25));

function rows(count: number) {
	return table.create(count, 0).map((_, i) => <textbutton key={`Row${i + 1}`} LayoutOrder={i} Size={ROW} />);
}

interface SceneProps extends React.PropsWithChildren {
	trigger?: object;
	content?: object;
	scale?: number;
}

function Scaled({ scale = 1, children }: SceneProps) {
	return (
		<frame BackgroundTransparency={1}>
			<uiscale Scale={scale} />
			{children}
		</frame>
	);
}

function Menu({ trigger = at(40, 40), content, scale, children }: SceneProps) {
	return (
		<Scaled scale={scale}>
			<Popover.Root defaultOpen>
				<Popover.Trigger key="Trigger" {...trigger} />
				<Popover.Content {...content}>
					<Popover.Arrow />
					{children}
				</Popover.Content>
			</Popover.Root>
		</Scaled>
	);
}

function Tip({ trigger = at(40, 40), content, scale }: SceneProps) {
	return (
		<Scaled scale={scale}>
			<Tooltip.Root open>
				<Tooltip.Trigger key="Trigger" {...trigger} />
				<Tooltip.Content {...content} />
			</Tooltip.Root>
		</Scaled>
	);
}

/** How far the part of a panel that shows sticks out of the safe area, less some keyboard, in whole pixels. */
function overhang(name: string, keyboard = 0) {
	let [near, far] = [gui(name).AbsolutePosition, gui(name).AbsolutePosition.add(gui(name).AbsoluteSize)];
	const above = (each: Instance) => each.FindFirstAncestorWhichIsA("GuiObject");
	for (let each = above(gui(name)); each; each = above(each)) {
		if (!each.ClipsDescendants) continue;
		[near, far] = [near.Max(each.AbsolutePosition), far.Min(each.AbsolutePosition.add(each.AbsoluteSize))];
	}
	const { Min, Max } = GuiService.GetInsetArea(Enum.ScreenInsets.CoreUISafeInsets);
	const floor = math.min(Max.Y, GuiService.GetInsetArea(Enum.ScreenInsets.None).Max.Y - keyboard);
	return math.floor(math.max(Min.X - near.X, Min.Y - near.Y, far.X - Max.X, far.Y - floor, 0));
}

const showsArrow = () => (gui("PopoverArrow").Parent as Frame).Visible;
const scrolled = (name: string) => find<ScrollingFrame>(name).CanvasPosition.Y;

describeBothSignals("A Popover on a small screen", () => {
	it("goes over a wide trigger when it fits on no side, and shows its arrow only beside it", () => {
		setScreen(SIDEWAYS);
		render(<Menu trigger={at(20, 110, 528, 40)} children={rows(5)} />);
		settle();
		expect([overhang("PopoverContent"), rectOf(gui("PopoverContent"))[3], showsArrow()]).toEqual([0, 244, false]);
		setScreen({});
		settle();
		expect([rectOf(gui("PopoverContent"))[1], showsArrow()]).toEqual([158, true]);
	});

	for (const device of DEVICES) {
		it(`is capped when too tall, starts at its top, and scrolls to both ends by ${device}`, () => {
			setScreen(PHONE);
			if (device === "gamepad") player.pickUp("gamepad");
			const before = leftovers();
			const { unmount } = render(<Menu children={rows(12)} />);
			settle();
			expect([overhang("PopoverContent"), isInView(gui("Row1")), isInView(gui("Row12"))]).toEqual([
				0,
				true,
				false,
			]);
			expect([reach(find("Row12"), device), reach(find("Row1"), device)]).toEqual([true, true]);
			unmount();
			settle();
			expect(leftovers()).toEqual(before);
		});
	}

	it("shrinks when too wide, so that children of a fixed size stay in reach, and grows back", () => {
		setScreen(UPRIGHT);
		const last = <textbutton key="Last" Size={UDim2.fromOffset(370, 36)} />;
		render(<Menu content={{ Size: UDim2.fromOffset(400, 0) }} children={last} />);
		settle();
		expect([overhang("PopoverContent"), isInView(gui("Last")), frameConnections()]).toEqual([0, true, 0]);
		setScreen(SIDEWAYS);
		settle();
		expect(rectOf(gui("PopoverContent"))[2]).toBe(400);
	});

	it("keeps its instances, and its children's parent, through a resize that caps it", () => {
		render(<Menu children={rows(12)} />);
		settle();
		const [panel, whole] = [gui("PopoverContent"), rectOf(gui("PopoverContent"))];
		setScreen(SIDEWAYS);
		settle();
		expect([overhang("PopoverContent"), gui("Row1").Parent === panel]).toEqual([0, true]);
		reach(find("Row12"), "mouse");
		setScreen({});
		settle();
		expect(rectOf(panel)).toEqual(whole);
	});

	for (const count of [1, 9]) {
		it(`keeps a focused TextBox after ${count} rows above the keyboard`, () => {
			setScreen(UPRIGHT);
			const box = <textbox key="Box" LayoutOrder={99} Size={ROW} />;
			render(<Menu trigger={at(40, 300)} children={[...rows(count), box]} />);
			settle();
			const before = rectOf(gui("PopoverContent"));
			player.tap(gui("Box"));
			setKeyboard(260);
			settle();
			expect([overhang("PopoverContent", 260), isInView(gui("Box"))]).toEqual([0, true]);
			setKeyboard(false);
			settle();
			expect(rectOf(gui("PopoverContent"))).toEqual(before);
		});
	}

	it("stays open while the player types, though the keyboard pushes its trigger out of a Dialog's view", () => {
		setScreen(UPRIGHT);
		render(
			<Dialog.Root defaultOpen>
				<Dialog.Content>
					{rows(8)}
					<Popover.Root>
						<Popover.Trigger key="Trigger" LayoutOrder={99} />
						<Popover.Content children={<textbox key="Box" Size={ROW} />} />
					</Popover.Root>
				</Dialog.Content>
			</Dialog.Root>,
		);
		settle();
		player.tap(gui("Trigger"));
		settle();
		player.tap(gui("Box"));
		setKeyboard(260);
		settle();
		expect([isInView(gui("Trigger")), exists("Box") && isInView(gui("Box"))]).toEqual([false, true]);
	});

	it("lets a list inside it scroll, and never the page beneath, also past the end of that list", () => {
		const canvas = UDim2.fromOffset(0, 300);
		render(
			<scrollingframe key="Page" Size={UDim2.fromScale(1, 1)} CanvasSize={UDim2.fromOffset(0, 5000)}>
				<Menu children={<scrollingframe key="List" Size={new UDim2(1, 0, 0, 100)} CanvasSize={canvas} />} />
			</scrollingframe>,
		);
		settle();
		const [x, y] = rectOf(gui("PopoverContent"));
		player.drag([x + 50, y + 100], [x + 50, y + 30], { by: "touch" });
		expect(scrolled("List")).toBeGreaterThan(30);
		for (const _ of $range(1, 4)) player.wheel(-1, gui("List"));
		player.wheel(-1, [x + 5, y + 5]);
		settle();
		expect([scrolled("List"), scrolled("Page")]).toEqual([200, 0]);
	});

	it("can be made as wide as its trigger by one more middleware", () => {
		function Select() {
			const [size, setSize] = React.useBinding(UDim2.fromOffset(100, 80));
			const match = Floating.size({ apply: ({ rects }) => setSize(UDim2.fromOffset(rects.reference.width, 80)) });
			const middleware = (defaults: Floating.Middleware[]) => [...defaults, match];
			return <Menu trigger={at(400, 200, 333, 40)} content={{ Size: size, middleware }} />;
		}
		render(<Select />);
		settle();
		expect(rectOf(gui("PopoverContent"))).toEqual([400, 248, 333, 80]);
	});
});

describeBothSignals("A Tooltip on a small screen", () => {
	it("shrinks to show all its text under a large UIScale", () => {
		const Text = string.rep("word ", 50);
		render(<Tip content={{ Text }} scale={2} />);
		settle();
		const [, , width, height] = rectOf(gui("TooltipContent"));
		setScreen(SIDEWAYS);
		settle();
		const [, , newWidth, newHeight] = rectOf(gui("TooltipContent"));
		expect([overhang("TooltipContent"), newHeight < height]).toEqual([0, true]);
		expect(newWidth / newHeight).toBeCloseTo(width / height, 1);
	});

	for (const unstyled of [false, true]) {
		it(`is cut off when it could not be read any smaller (unstyled: ${unstyled})`, () => {
			setScreen(SIDEWAYS);
			render(<Tip content={{ unstyled, Size: UDim2.fromOffset(200, 2000) }} />);
			settle();
			expect([overhang("TooltipContent"), math.round(rectOf(gui("TooltipContent"))[2])]).toEqual([0, 150]);
		});
	}
});

const SCREENS = [UPRIGHT, SIDEWAYS, PHONE, { width: 768, height: 1024 }, {}];
const PLACEMENTS = ["top", "right", "bottom", "left", "top-end", "right-start", "bottom-start", "left-end"] as const;

it("keeps any anchored panel on any screen, with every button of a Popover in reach of each device", () => {
	forSeeds(20, (random, seed) => {
		setScreen(random.pick(SCREENS));
		const scale = random.pick([0.5, 1, 1, 1.5, 2.5]);
		const { Width, Height } = GuiService.GetInsetArea(Enum.ScreenInsets.CoreUISafeInsets);
		const share = () => random.pick([0, 0.95, random.number(0, 0.95), random.number(0, 0.95)]);
		const point = new Vector2(Width * share(), Height * share());
		const trigger = at(point.X / scale, point.Y / scale, random.integer(20, 300), random.integer(20, 80));
		const placing = { placement: random.pick(PLACEMENTS), anchor: random.chance(0.3) ? point : undefined };

		const Text = string.rep("word ", random.pick([1, 20, 200]));
		const tip = render(<Tip trigger={trigger} scale={scale} content={{ ...placing, Text, transition: {} }} />);
		step();
		expect(overhang("TooltipContent")).toBe(0);
		tip.unmount();

		const count = random.integer(1, 10);
		const Size = random.chance() ? UDim2.fromOffset(random.integer(100, 700), 0) : undefined;
		const content = { ...placing, Size, transition: {} };
		const menu = render(<Menu trigger={trigger} scale={scale} content={content} children={rows(count)} />);
		step();
		expect(overhang("PopoverContent")).toBe(0);
		// The order turns, so that each device also meets a panel that no other has scrolled.
		for (const turn of $range(0, 2)) {
			const device = DEVICES[(seed + turn) % 3];
			for (const row of $range(1, count)) {
				expect([device, row, reach(find(`Row${row}`), device)]).toEqual([device, row, true]);
			}
		}
		menu.unmount();
	});
});

import { Dialog, Tween } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { createBinding } from "@rbxts/react";
import {
	act,
	advance,
	describeBothSignals,
	DESKTOP,
	find,
	frameConnections,
	leftovers,
	PHONE,
	player,
	rectOf,
	render,
	setKeyboard,
	setScreen,
	step,
	takeWarnings,
} from "../../support";
import { at, Confirm, exists, gui, record, selectedName, settle } from "../kit";
import { DEVICES, isInView, navigateTo, reach, scrollTo, viewOf } from "../reach";
import { button, LIST, open, rows, scrolled, Settings, UPRIGHT, words } from "./scene";

const text = (count: number) => <Dialog.Description key="Text" Text={words(count)} />;

describeBothSignals("A Dialog on a small screen", () => {
	for (const device of DEVICES) {
		for (const [name, content] of [
			["six rows", rows(6)],
			["150 words", text(150)],
		] as const) {
			it(`with ${name} starts at its top, and its Close is reached by ${device}`, () => {
				setScreen(PHONE);
				player.pickUp(device === "finger" ? "touch" : device);
				open(content);
				expect([isInView(gui("Title")), isInView(gui("Close"))]).toEqual([true, false]);
				expect([reach(button("Close"), device), scrolled("Page")]).toEqual([true, 0]);
			});
		}
	}

	it("shows a gamepad every line of a long text, and the title again on the way back", () => {
		setScreen(PHONE);
		player.pickUp("gamepad");
		open([text(600), ...rows(1)]);
		let read = 0;
		for (let presses = 0; selectedName() !== "Row1" && presses < 30; presses++) {
			const { Min, Max } = viewOf(gui("Text"));
			expect(Min.Y - gui("Text").AbsolutePosition.Y).toBeLessThanOrEqual(read);
			read = Max.Y - gui("Text").AbsolutePosition.Y;
			player.push("DPadDown");
			step();
		}
		expect(read).toBeGreaterThanOrEqual(gui("Text").AbsoluteSize.Y);
		for (const _ of $range(1, 30)) player.push("DPadUp");
		expect(isInView(gui("Title"))).toBe(true);
	});

	it("shows the title with the first row, and selects nothing but rows", () => {
		setScreen(PHONE);
		open(rows(12));
		expect([navigateTo(gui("Close")), navigateTo(gui("Row1"))]).toEqual([true, true]);
		player.push("DPadUp");
		expect([selectedName(), isInView(gui("Title"))]).toEqual(["Row1", true]);
	});

	it("follows a resize and a change of content, with the same instances", () => {
		const { rerender } = open([text(150), ...rows(6)]);
		const [panel, before] = [gui("DialogContent"), rectOf(gui("DialogContent"))];
		navigateTo(gui("Row6"));
		setScreen(PHONE);
		settle();
		expect([selectedName(), isInView(gui("Row6")), frameConnections()]).toEqual(["Row6", true, 0]);
		setScreen(DESKTOP);
		settle();
		expect([rectOf(panel), gui("Row6").Parent === panel, exists("ReadingStop")]).toEqual([before, true, false]);

		setScreen(PHONE);
		settle();
		rerender(<Settings />);
		settle();
		const [, y, , height] = rectOf(panel);
		expect([y + height / 2, height, viewOf(panel).Min.Y]).toEqual([157, 110, 0]);
	});

	it("is centred to a fraction of a pixel under a UIScale", () => {
		open(rows(1, 41), { scale: 1.3 });
		const [x, y, width, height] = rectOf(gui("DialogContent"));
		expect(x + width / 2).toBeCloseTo(960, 1);
		expect(y + height / 2).toBeCloseTo(511, 1);
	});

	for (const height of [280, 900]) {
		it(`scrolls sideways by each device if its Size is too wide, at a height of ${height}`, () => {
			setScreen(UPRIGHT);
			render(
				<Dialog.Root open>
					<Dialog.Content unstyled Size={UDim2.fromOffset(600, height)}>
						<textbutton key="Near" {...at(20, 20, 60, 30)} />
						<textbutton key="Far" {...at(520, height - 80, 60, 30)} />
					</Dialog.Content>
				</Dialog.Root>,
			);
			settle();
			for (const device of DEVICES) {
				const reached = [reach(button("Far"), device), reach(button("Near"), device)];
				expect([device, reached]).toEqual([device, [true, true]]);
			}
		});
	}

	it("is moved onto the screen, unless the game moves it with a binding", () => {
		setScreen(PHONE);
		const { unmount } = open([], { content: { Position: UDim2.fromOffset(900, 500) } });
		expect(isInView(gui("DialogContent"))).toBe(true);
		unmount();
		const [Position, setPosition] = createBinding(new UDim2());
		open([], { content: { Position, AnchorPoint: Vector2.zero } });
		act(() => setPosition(UDim2.fromOffset(-300, 40)));
		expect(gui("DialogContent").AbsolutePosition).toEqual(new Vector2(-300, 40));
	});

	it("closes for a tap beside it and leaves nothing behind", () => {
		setScreen(PHONE);
		render(<Confirm>{text(300)}</Confirm>);
		const before = leftovers();
		player.tap(gui("Open"));
		settle();
		player.tap([20, 150]);
		settle();
		expect(leftovers()).toEqual(before);
	});

	for (const count of [0, 8]) {
		it(`keeps a focused TextBox above the keyboard, under ${count} rows`, () => {
			setScreen(PHONE);
			open([...rows(count), <textbox key="Name" Size={new UDim2(1, 0, 0, 36)} LayoutOrder={20} />]);
			const before = rectOf(gui("DialogContent"));
			scrollTo(gui("Name"), "finger");
			player.tap(gui("Name"));
			setKeyboard(220);
			settle();
			expect([find<TextBox>("Name").IsFocused(), isInView(gui("Name"))]).toEqual([true, true]);
			setKeyboard(false);
			settle();
			if (count === 0) expect(rectOf(gui("DialogContent"))).toEqual(before);
		});
	}

	for (const count of [0, 6]) {
		for (const device of DEVICES) {
			it(`lets a ${device} scroll a list inside it, above ${count} rows`, () => {
				setScreen(PHONE);
				open([LIST, ...rows(count)]);
				expect(reach(button("Item20"), device)).toBe(true);
				expect(reach(button("Item1"), device)).toBe(true);
				expect([reach(button("Close"), device), scrolled("Page")]).toEqual([true, 0]);
			});
		}
	}

	it("gives a flick to a list inside it, which coasts, and the next to the panel once that list is at its end", () => {
		setScreen(PHONE);
		open([LIST, ...rows(6)]);
		const [presses, top] = [record<InputObject>(), gui("Title").AbsolutePosition.Y];
		const connection = button("Item3").Activated.Connect(presses.add);
		const from = gui("Item3").AbsolutePosition.add(new Vector2(50, 15));
		const flick = () => player.drag(from, from.sub(new Vector2(0, 100)), { by: "touch", seconds: 0.05 });
		flick();
		expect(scrolled("List")).toBeLessThan(100);
		advance(3, 10);
		connection.Disconnect();
		expect([scrolled("List"), gui("Title").AbsolutePosition.Y, presses.calls]).toEqual([480, top, []]);
		flick();
		expect(gui("Title").AbsolutePosition.Y).toBeLessThan(top);
	});

	it("starts at its top after it has grown from nothing, and then costs no frame", () => {
		setScreen(PHONE);
		player.pickUp("gamepad");
		open(text(150), { content: { transition: { initial: { Scale: 0 }, reveal: { values: { Scale: 1 } } } } });
		expect([isInView(gui("Title")), frameConnections()]).toEqual([true, 0]);
		player.wheel(1, [20, 150]);
		expect([reach(button("Close"), "gamepad"), scrolled("Page")]).toEqual([true, 0]);
	});

	it("stays a pixel off its top if its centre is out of view, where Roblox would not draw it", () => {
		setScreen(PHONE);
		open(text(600));
		player.wheel(-1, [300, 150]);
		player.wheel(3);
		settle();
		expect([math.round(scrolled("Scroller")), isInView(gui("Title"))]).toEqual([1, true]);
	});

	it("recovers from a Position that is not a number, and from an absurd Size", () => {
		const { rerender } = open([]);
		const before = rectOf(gui("DialogContent"));
		for (const content of [{ Position: UDim2.fromScale(0 / 0, 0 / 0) }, { Size: UDim2.fromOffset(300, 1e9) }]) {
			rerender(<Settings content={content} />);
			step();
			expect(gui("DialogContent").GetDescendants().size()).toBeLessThan(300);
		}
		rerender(<Settings />);
		settle();
		expect([rectOf(gui("DialogContent")), takeWarnings().size()]).toEqual([before, 1]);
	});

	it("takes the sizes that its transition names", () => {
		const Size = Tween({ target: UDim2.fromOffset(600, 280), info: new TweenInfo(1, Enum.EasingStyle.Linear) });
		const transition = { initial: { Size: UDim2.fromOffset(50, 50) }, reveal: { values: { Size } } };
		render(<Settings content={{ transition }}>{rows(2)}</Settings>);
		expect(gui("DialogContent").AbsoluteSize).toEqual(new Vector2(50, 50));
		advance(1.1);
		expect(rectOf(gui("DialogContent"))).toEqual([660, 371, 600, 280]);
	});
});

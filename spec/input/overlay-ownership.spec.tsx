import { Dialog, Popover, Tooltip, useInteractionState } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { useState } from "@rbxts/react";
import { at, Confirm, exists, gui, OUTSIDE, record, selectByGamepad, selectedName, settle } from "../primitives/kit";
import {
	advance,
	describeBothSignals,
	find,
	leftovers,
	PHONE,
	player,
	render,
	setReading,
	setScreen,
} from "../support";

const withTooltip = (trigger: React.Element) => (
	<Tooltip.Root>
		<Tooltip.Trigger asChild>{trigger}</Tooltip.Trigger>
		<Tooltip.Content Text="Hint" />
	</Tooltip.Root>
);

function longPress(name: string) {
	player.touch(gui(name));
	advance(0.6);
	const isShown = exists("TooltipContent");
	player.lift();
	settle();
	return [isShown, exists("TooltipContent")];
}

describeBothSignals("a tooltip", () => {
	for (const counts of [true, false]) {
		it(`by long press activates neither its trigger nor a button beneath (${counts})`, () => {
			setReading("midPressActiveCounts", counts);
			const { calls, add } = record<Instance>();
			render(
				<textbutton {...at(0, 0, 400, 400)} Event={{ Activated: add }}>
					{withTooltip(<textbutton key="Slot" {...at(100, 100)} Event={{ Activated: add }} />)}
				</textbutton>,
			);
			expect([longPress("Slot"), calls]).toEqual([[true, false], []]);
			player.tap(gui("Slot"));
			player.tap([10, 10]);
			expect(calls.size()).toBe(2);
		});
	}

	it("by long press on an icon does not activate the button around it", () => {
		const { calls, add } = record<Instance>();
		const icon = withTooltip(<imagelabel key="Icon" {...at(100, 100)} />);
		render(<textbutton {...at(0, 0, 400, 400)} Event={{ Activated: add }} children={icon} />);
		expect([longPress("Icon"), calls]).toEqual([[true, false], []]);
		player.tap(gui("Icon"));
		expect(calls.size()).toBe(1);
	});

	it("does not show for a disabled trigger that is under a button, or under the Roblox menu", () => {
		const { calls, add } = record<Instance>();
		render(withTooltip(<textbutton key="Slot" {...at(100, 100)} Interactable={false} />));
		const cover = render(<textbutton {...at(0, 0, 400, 400)} Event={{ Activated: add }} />, { DisplayOrder: 1 });
		expect([longPress("Slot"), calls.size()]).toEqual([[false, false], 1]);
		cover.unmount();
		player.openMenu();
		player.move(gui("Slot"));
		advance(1);
		expect(exists("TooltipContent")).toBe(false);
	});

	it("shows for a disabled trigger, by hover and by long press", () => {
		const { calls, add } = record<Instance>();
		function Buy() {
			const [, props] = useInteractionState({ disabled: true });
			return withTooltip(<textbutton key="Buy" {...props} {...at(100, 100)} Event={{ Activated: add }} />);
		}
		const before = leftovers().connections;
		const view = render(<Buy />);
		player.move(gui("Buy"));
		advance(0.6);
		expect(exists("TooltipContent")).toBe(true);
		player.move(OUTSIDE);
		settle();
		expect(exists("TooltipContent")).toBe(false);
		expect([longPress("Buy"), calls, gui("Buy").Interactable]).toEqual([[true, false], [], false]);
		view.unmount();
		expect(leftovers().connections).toEqual(before);
	});

	it("does not show when the mouse closes a dialog that a gamepad opened from its trigger", () => {
		render(
			<Dialog.Root>
				{withTooltip(<Dialog.Trigger key="Open" {...at(100, 100)} />)}
				<Dialog.Content children={<Dialog.Close key="Close" />} />
			</Dialog.Root>,
		);
		selectByGamepad("Open");
		player.push("ButtonA");
		settle();
		player.click(gui("Close"));
		advance(2);
		expect([exists("DialogContent"), exists("TooltipContent")]).toEqual([false, false]);
	});

	it("that the selection opened closes when the player takes up the mouse", () => {
		render(withTooltip(<textbutton key="Slot" {...at(100, 100)} />));
		selectByGamepad("Slot");
		player.move(OUTSIDE);
		settle();
		expect(exists("TooltipContent")).toBe(false);
	});
});

describeBothSignals("a dialog", () => {
	it("stays open for the tap that puts the keyboard away, and closes on the next", () => {
		setScreen(PHONE);
		render(<Confirm root={{ defaultOpen: true }} children={<textbox key="Name" {...at(0, 0)} />} />);
		settle();
		player.tap(gui("Name"));
		player.write("Ada");
		settle();
		player.tap([4, 4]);
		settle();
		expect([find<TextBox>("Name").Text, find<TextBox>("Name").IsFocused()]).toEqual(["Ada", false]);
		player.tap([4, 4]);
		settle();
		expect(exists("DialogContent")).toBe(false);
	});

	it("scrolls a list of the user's to the selection", () => {
		const rows = [0, 1, 2, 3, 4, 5, 6].map((index) => (
			<textbutton key={`Row${index}`} {...at(0, index * 40, 100, 36)} />
		));
		const list = (
			<scrollingframe
				key="List"
				{...at(0, 0, 200, 140)}
				CanvasSize={UDim2.fromOffset(0, 400)}
				Selectable={false}
				children={rows}
			/>
		);
		render(<Confirm root={{ defaultOpen: true }} children={list} />);
		settle();
		selectByGamepad("Row0");
		const depths = ["DPadDown", "DPadDown", "DPadDown", "DPadDown", "DPadUp"].map((key) => {
			player.push(key as never);
			return `${selectedName()} ${gui(selectedName()!).AbsolutePosition.Y - gui("List").AbsolutePosition.Y}`;
		});
		expect(depths).toEqual(["Row1 40", "Row2 60", "Row3 60", "Row4 60", "Row3 44"]);
	});
});

describeBothSignals("a right click", () => {
	it("moves an open popover to another slot, and closes it anywhere else", () => {
		function Bag() {
			const [slot, setSlot] = useState<number>();
			return (
				<Popover.Root open={slot !== undefined} onOpenChange={() => setSlot(undefined)}>
					{[100, 700].map((x) => (
						<textbutton key={`Slot${x}`} {...at(x, 100)} Event={{ MouseButton2Down: () => setSlot(x) }}>
							{slot === x && <Popover.Anchor Size={UDim2.fromScale(1, 1)} />}
						</textbutton>
					))}
					<Popover.Content placement="bottom-start" />
				</Popover.Root>
			);
		}
		render(<Bag />);
		const places = ["Slot100", "Slot700", "Slot700", ""].map((name) => {
			player.click(name === "" ? OUTSIDE : gui(name), "MouseButton2");
			settle();
			return exists("PopoverContent") && gui("PopoverContent").AbsolutePosition.X;
		});
		expect(places).toEqual([100, 700, 700, false]);
	});
});

describeBothSignals("under the virtual cursor", () => {
	it("ButtonA does not press the trigger that a modal has covered", () => {
		render(<Confirm />);
		player.setCursorMode(true);
		player.point(gui("Open"));
		player.push("ButtonA");
		settle();
		expect([exists("DialogContent"), selectedName()]).toEqual([true, undefined]);
	});

	it("ButtonA presses what the cursor is on, also after it has opened a popover", () => {
		const { calls, add } = record<Instance>();
		render(
			<Popover.Root>
				<Popover.Trigger key="Open" {...at(100, 100)} />
				<Popover.Content children={<textbutton {...at(0, 0)} Event={{ Activated: add }} />} />
			</Popover.Root>,
		);
		player.setCursorMode(true);
		player.point(gui("Open"));
		player.push("ButtonA");
		settle();
		expect([exists("PopoverContent"), selectedName()]).toEqual([true, "Open"]);
		player.push("ButtonA");
		settle();
		expect([exists("PopoverContent"), calls]).toEqual([false, []]);
	});
});

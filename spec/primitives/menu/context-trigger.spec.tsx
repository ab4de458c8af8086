import { Menu, Tooltip, useDrag } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { describeBothSignals, find, frameConnections, leftovers, player, rectOf, render } from "../../support";
import { setScreen } from "../../support";
import { at, exists, gui, OUTSIDE, record, selectByGamepad, selectedName } from "../kit";
import { forEachReading, isOpen, push, settle } from "./kit";

type Log = (what: string) => void;

const corner = () => rectOf(gui("MenuContent")).filter((_, index) => index < 2);

function rightClick(target: Parameters<typeof player.click>[0]) {
	player.click(target, "MouseButton2");
	settle();
}

function hold(target: Parameters<typeof player.touch>[0]) {
	player.touch(target);
	settle();
	settle();
}

/** A button of 100 by 40, in a ContextTrigger. */
function Slot({ name, x, log, disabled }: { name: string; x: number; log?: Log; disabled?: boolean }) {
	return (
		<Menu.ContextTrigger
			Position={UDim2.fromOffset(x, 100)}
			disabled={disabled}
			onOpen={() => log?.(`open ${name}`)}
		>
			<textbutton key={name} {...at(0, 0)} Event={{ Activated: () => log?.(`press ${name}`) }} />
		</Menu.ContextTrigger>
	);
}

function WithMenu({ children, log, item = "Drop" }: React.PropsWithChildren<{ log?: Log; item?: string }>) {
	return (
		<Menu.Root>
			{children}
			<Menu.Content>
				<Menu.Item key={item} onSelect={() => log?.(item)} />
			</Menu.Content>
		</Menu.Root>
	);
}

describeBothSignals("Menu.ContextTrigger", () => {
	it("opens at a right click on a button inside it, and closes on a left click there", () => {
		const log = record<string>();
		render(<WithMenu children={<Slot name="A" x={100} log={log.add} />} />);
		const before = leftovers();
		rightClick([150, 120]);
		expect([corner(), log.calls, frameConnections()]).toEqual([[150, 124], ["open A"], 0]);
		player.click([110, 110]);
		player.move(OUTSIDE);
		settle();
		expect(leftovers()).toEqual(before);
	});

	it("moves to another slot of the same Root on a right click, and closes on one elsewhere", () => {
		const log = record<string>();
		render(
			<WithMenu>
				<Slot name="A" x={100} log={log.add} />
				<Slot name="B" x={500} log={log.add} />
			</WithMenu>,
		);
		rightClick([150, 120]);
		rightClick([550, 110]);
		expect([corner(), log.calls]).toEqual([
			[550, 114],
			["open A", "open B"],
		]);
		rightClick(OUTSIDE);
		expect(isOpen()).toBe(false);
	});

	it("gives way to the menu of another Root on a right click", () => {
		render(
			<>
				<WithMenu item="OfA" children={<Slot name="A" x={100} />} />
				<WithMenu item="OfB" children={<Slot name="B" x={500} />} />
			</>,
		);
		rightClick(gui("A"));
		rightClick(gui("B"));
		expect([exists("OfA"), exists("OfB")]).toEqual([false, true]);
	});

	forEachReading("opens on a long press, which neither presses the slot nor chooses what is under the finger", () => {
		const log = record<string>();
		render(
			<Menu.Root>
				<Slot name="A" x={100} log={log.add} />
				<Menu.Content sideOffset={-20} alignOffset={-20}>
					<Menu.Item key="Drop" onSelect={() => log.add("Drop")} />
				</Menu.Content>
			</Menu.Root>,
		);
		hold([150, 120]);
		expect(corner()).toEqual([130, 100]);
		player.lift();
		settle();
		expect([log.calls, isOpen()]).toEqual([["open A"], true]);
		player.tap([150, 120]);
		settle();
		player.tap([150, 120]);
		expect(log.calls).toEqual(["open A", "Drop", "press A"]);
	});

	forEachReading("does not press a button that it is inside, on a long press", () => {
		const log = record<string>();
		render(
			<textbutton {...at(100, 100)} Event={{ Activated: () => log.add("press") }}>
				<WithMenu children={<Menu.ContextTrigger Size={UDim2.fromScale(1, 1)} />} />
			</textbutton>,
		);
		hold([110, 110]);
		player.lift();
		settle();
		expect([log.calls, isOpen()]).toEqual([[], true]);
	});

	it("lets a finger scroll its list, and closes when the slot is scrolled from under it", () => {
		render(
			<scrollingframe key="List" {...at(0, 0, 400, 300)} CanvasSize={UDim2.fromOffset(0, 900)}>
				<WithMenu children={<Slot name="A" x={100} />} />
			</scrollingframe>,
		);
		player.touch([150, 130]);
		player.slide([150, 110]);
		player.slide([150, 80]);
		settle();
		player.lift();
		expect([isOpen(), find<ScrollingFrame>("List").CanvasPosition.Y]).toEqual([false, 30]);
		hold(gui("A"));
		player.lift();
		expect(isOpen()).toBe(true);
		player.wheel(-1, [20, 20]);
		settle();
		expect(isOpen()).toBe(false);
	});

	it("closes when the long press goes on to drag the slot", () => {
		function Card() {
			const drag = useDrag({ start: new Vector2(100, 100) });
			return <Menu.ContextTrigger ref={drag.ref} Position={drag.position} Size={UDim2.fromOffset(60, 60)} />;
		}
		render(<WithMenu children={<Card />} />);
		hold([120, 120]);
		expect(isOpen()).toBe(true);
		player.slide([60, 60]);
		settle();
		expect(isOpen()).toBe(false);
	});

	it("takes a long press from a tooltip on the same slot", () => {
		render(
			<WithMenu>
				<Tooltip.Root>
					<Menu.ContextTrigger children={<Tooltip.Trigger key="A" {...at(0, 0)} />} />
					<Tooltip.Content children={<folder key="Hint" />} />
				</Tooltip.Root>
			</WithMenu>,
		);
		hold(gui("A"));
		expect([isOpen(), exists("Hint")]).toEqual([true, false]);
	});

	it("stays on a small phone when it opens in a corner", () => {
		setScreen({ width: 320, height: 218 });
		render(<WithMenu children={<Slot name="A" x={220} />} />);
		hold([310, 135]);
		const [x, y, width, height] = rectOf(gui("MenuContent"));
		expect([x + width <= 312, y + height <= 152]).toEqual([true, true]);
	});

	forEachReading("opens at itself on ButtonY, which it takes only while the selection is in it", () => {
		render(
			<WithMenu>
				<Slot name="A" x={100} />
				<Slot name="B" x={300} />
				<textbutton key="Plain" {...at(500, 100)} />
			</WithMenu>,
		);
		selectByGamepad("A");
		push("DPadRight", "ButtonY");
		expect([corner(), selectedName()]).toEqual([[300, 144], "Drop"]);
		push("ButtonB");
		expect([isOpen(), selectedName()]).toEqual([false, "B"]);
		push("DPadRight", "ButtonY");
		expect([isOpen(), leftovers().actions]).toEqual([false, []]);
	});

	it("can be reached by a gamepad, and by the virtual cursor, when nothing in it can", () => {
		render(<WithMenu children={<Menu.ContextTrigger key="Area" children={<frame {...at(0, 0)} />} />} />);
		push("ButtonSelect", "ButtonY");
		expect(selectedName()).toBe("Drop");
		push("ButtonB", "ButtonSelect");
		player.setCursorMode(true);
		player.point(gui("Area"));
		push("ButtonY");
		expect([isOpen(), selectedName()]).toEqual([true]);
	});

	it("opens only the innermost menu, by every device", () => {
		render(
			<WithMenu item="Outer">
				<Menu.ContextTrigger {...at(0, 0, 600, 400)}>
					<WithMenu item="Inner" children={<Menu.ContextTrigger key="Area" {...at(100, 100)} />} />
				</Menu.ContextTrigger>
			</WithMenu>,
		);
		const byGamepad = () => {
			selectByGamepad("Area");
			push("ButtonY");
		};
		for (const open of [() => rightClick(gui("Area")), () => hold(gui("Area")), byGamepad]) {
			open();
			player.lift();
			expect([exists("Inner"), exists("Outer")]).toEqual([true, false]);
			push("ButtonB");
		}
	});

	it("opens nothing while it is disabled, and its button still works", () => {
		const log = record<string>();
		render(<WithMenu children={<Slot name="A" x={100} log={log.add} disabled />} />);
		rightClick(gui("A"));
		hold(gui("A"));
		player.lift();
		expect([isOpen(), log.calls]).toEqual([false, ["press A"]]);
	});

	it("closes when its slot is removed", () => {
		const scene = (hasA: boolean) => (
			<WithMenu>
				{hasA && <Slot name="A" x={100} />}
				<Slot name="B" x={300} />
			</WithMenu>
		);
		const { rerender } = render(scene(true));
		rightClick(gui("A"));
		rerender(scene(false));
		settle();
		expect(isOpen()).toBe(false);
	});

	it("leaves no trace of a request that a controlled Root refused", () => {
		const scene = (open: boolean) => (
			<Menu.Root open={open}>
				<Slot name="A" x={100} />
				<Menu.Trigger key="More" {...at(600, 20)} />
				<Menu.Content />
			</Menu.Root>
		);
		const { rerender } = render(scene(false));
		rightClick(gui("A"));
		player.click(gui("More"));
		rerender(scene(true));
		settle();
		expect(corner()).toEqual([600, 64]);
	});

	it("leaves a Trigger of the same Root to open the menu below itself", () => {
		render(
			<WithMenu>
				<Slot name="A" x={100} />
				<Menu.Trigger key="More" {...at(600, 20)} />
			</WithMenu>,
		);
		rightClick(gui("A"));
		player.click(gui("More"));
		settle();
		expect(corner()).toEqual([600, 64]);
	});
});

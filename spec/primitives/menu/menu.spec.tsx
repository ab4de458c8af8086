import { Menu } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { describeBothSignals, frameConnections, leftovers, player, rectOf, render, setScreen } from "../../support";
import { takeErrors } from "../../support";
import { at, Confirm, exists, gui, OUTSIDE, record, selectByGamepad, selectedName } from "../kit";
import { isInView } from "../reach";
import { forEachReading, isOpen, push, settle } from "./kit";

interface ActionsProps extends React.PropsWithChildren {
	root?: Menu.RootProps;
	trigger?: Menu.TriggerProps;
}

function Actions({ root, trigger, children }: ActionsProps) {
	return (
		<Menu.Root {...root}>
			<Menu.Trigger key="More" {...at(100, 20)} {...trigger} />
			<Menu.Content>{children}</Menu.Content>
		</Menu.Root>
	);
}

/** Items by name. One that ends in "!" is disabled. */
function items(names: string, onSelect?: (name: string) => void) {
	return names
		.split(" ")
		.map((name) => (
			<Menu.Item key={name} Text={name} disabled={name.sub(-1) === "!"} onSelect={() => onSelect?.(name)} />
		));
}

function click(...names: string[]) {
	for (const name of names) {
		player.click(gui(name));
		settle();
	}
}

function openByGamepad() {
	selectByGamepad("More");
	push("ButtonA");
}

describeBothSignals("Menu", () => {
	for (const press of ["click", "tap"] as const) {
		it(`closes when an item is chosen by a ${press}, and leaves nothing behind`, () => {
			const chosen = record<string>();
			render(<Actions>{items("Use Sell! Drop", chosen.add)}</Actions>);
			const before = leftovers();
			player[press](gui("More"));
			settle();
			expect([rectOf(gui("Use")), frameConnections(), selectedName()]).toEqual([[104, 68, 212, 44], 0]);
			player[press](gui("Sell!"));
			expect([chosen.calls, isOpen()]).toEqual([[], true]);
			player[press](gui("Drop"));
			player.move(OUTSIDE);
			settle();
			expect([chosen.calls, leftovers()]).toEqual([["Drop"], before]);
		});
	}

	forEachReading("keeps the selection inside, going round past disabled items, and hands it back", () => {
		const chosen = record<string>();
		render(
			<>
				<textbutton key="Beside" {...at(400, 100)} />
				<textbutton key="Below" {...at(100, 500)} />
				<Actions>{items("A! B C! D E F!", chosen.add)}</Actions>
			</>,
		);
		openByGamepad();
		const visited = [selectedName()!];
		for (const key of ["DPadDown", "DPadRight", "DPadDown", "DPadDown", "DPadUp"] as const) {
			player.push(key);
			visited.push(selectedName()!);
		}
		player.tilt(0, -1);
		player.tilt(0, 0);
		push("ButtonA");
		expect([visited.join(" "), chosen.calls, selectedName()]).toEqual(["B D D E B E", ["B"], "More"]);
	});

	it("goes round the items as they are, when they change while it is open", () => {
		const { rerender } = render(<Actions>{items("A B")}</Actions>);
		openByGamepad();
		rerender(<Actions>{items("A B C")}</Actions>);
		player.push("DPadUp");
		expect(selectedName()).toBe("C");
		const withFirst = (disabled: boolean) => (
			<Actions>{[<Menu.Item key="A" disabled={disabled} />, ...items("B C")]}</Actions>
		);
		rerender(withFirst(true));
		rerender(withFirst(false));
		player.push("DPadDown");
		expect(selectedName()).toBe("A");
	});

	it("scrolls on a phone, and stops at nothing between two items that are far apart", () => {
		setScreen({ width: 568, height: 320 });
		render(<Actions>{items("A 1! 2! 3! 4! 5! 6! 7! 8! 9! 10! Z")}</Actions>);
		openByGamepad();
		push("DPadDown");
		expect([selectedName(), isInView(gui("Z"))]).toEqual(["Z", true]);
		push("DPadDown");
		expect([selectedName(), isInView(gui("A"))]).toEqual(["A", true]);
	});

	it("closes on ButtonB and hands the selection back when every item is disabled", () => {
		render(<Actions>{items("A! B!")}</Actions>);
		openByGamepad();
		push("ButtonB");
		expect([isOpen(), selectedName()]).toEqual([false, "More"]);
	});

	it("closes alone on ButtonB inside a Dialog", () => {
		render(<Confirm root={{ defaultOpen: true }} children={<Actions children={items("A B")} />} />);
		settle();
		openByGamepad();
		expect(selectedName()).toBe("A");
		push("ButtonB");
		expect([isOpen(), exists("Title"), selectedName()]).toEqual([false, true, "More"]);
	});

	it("leaves the selection to the virtual cursor, which can choose an item and nothing outside", () => {
		const chosen = record<string>();
		render(<Actions>{items("A B", chosen.add)}</Actions>);
		player.setCursorMode(true);
		player.point(gui("More"));
		push("ButtonA");
		expect([isOpen(), selectedName()]).toEqual([true]);
		player.point(gui("B"));
		push("ButtonA");
		expect([chosen.calls, isOpen(), selectedName()]).toEqual([["B"], false]);
	});

	it("does not open from a disabled Trigger", () => {
		render(<Actions trigger={{ disabled: true }}>{items("A")}</Actions>);
		click("More");
		expect([isOpen(), gui("More").Selectable]).toEqual([false, false]);
	});

	it("closes though onSelect throws", () => {
		render(<Actions children={<Menu.Item key="A" onSelect={() => error("no stock", 0)} />} />);
		click("More", "A");
		expect([isOpen(), takeErrors()]).toEqual([false, ["no stock"]]);
	});

	it("keeps a long label that a player wrote to the size of an item, as plain text", () => {
		render(<Actions root={{ defaultOpen: true }} children={<Menu.Item key="A" Text={"<b>x</b>\n".rep(300)} />} />);
		settle();
		expect([rectOf(gui("MenuContent")), (gui("A") as TextButton).RichText]).toEqual([[100, 64, 220, 52], false]);
	});

	it("names the part that is outside its place", () => {
		expect(() => render(<Menu.Root children={<Menu.Item />} />)).toThrow(
			"Menu.Item: it must be inside a Menu.Content",
		);
	});
});

describeBothSignals("Menu.CheckboxItem", () => {
	const isTicked = (name: string) => (gui(name).FindFirstChild("Mark") as TextLabel).Text !== "";

	it("keeps its own state while the menu is closed, even beside one with the same text", () => {
		const changes = record<boolean>();
		render(
			<Actions>
				<Menu.CheckboxItem key="First" Text="Mute" defaultChecked onCheckedChange={changes.add} />
				<Menu.Separator />
				<Menu.CheckboxItem key="Second" Text="Mute" defaultChecked />
			</Actions>,
		);
		click("More", "First");
		expect(isOpen()).toBe(false);
		click("More");
		expect([isTicked("First"), isTicked("Second")]).toEqual([false, true]);
		click("First");
		expect(changes.calls).toEqual([false, true]);
	});

	it("only asks when it is controlled, and can leave the menu open", () => {
		const changes = record<boolean>();
		const scene = (checked: boolean) => (
			<Actions
				children={<Menu.CheckboxItem key="A" keepOpen checked={checked} onCheckedChange={changes.add} />}
			/>
		);
		const { rerender } = render(scene(false));
		click("More", "A", "A");
		expect([changes.calls, isTicked("A")]).toEqual([[true, true], false]);
		rerender(scene(true));
		expect(isTicked("A")).toBe(true);
	});
});

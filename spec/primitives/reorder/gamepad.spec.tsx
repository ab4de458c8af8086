import { Menu } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { act, advance, describeBothSignals, find, leftovers, player, setReading } from "../../support";
import { gui, Confirm, exists, selectByGamepad, selectedName, settle } from "../kit";
import { isInView } from "../reach";
import { ALPHABET, BAG, centreOf, FILL, grid, isInSlot, label, mount } from "./scene";

const push = (...keys: Enum.KeyCode["Name"][]) => keys.forEach((key) => player.push(key));

describeBothSignals("Reorder by gamepad", () => {
	for (const actionsLead of [true, false]) {
		it(`picks up with ButtonX, moves with the D-pad and drops with ButtonA (actions lead: ${actionsLead})`, () => {
			setReading("actionsPrecedeNavigation", actionsLead);
			const list = mount();
			selectByGamepad("B");
			push("ButtonA", "ButtonX", "DPadDown", "DPadRight", "DPadDown");
			advance(1);
			expect([list.order(), centreOf("B")]).toEqual(["ACDBE", [156, 234]]);
			push("ButtonA");
			advance(1);
			expect([list.dropped, list.activated, selectedName(), isInSlot("B")]).toEqual([
				["ACDBE"],
				["B"],
				"B",
				true,
			]);
			push("DPadDown", "ButtonA");
			expect([list.order(), list.activated]).toEqual(["ACDBE", ["B", "E"]]);
		});
	}

	it("selects an item that holds nothing selectable, and picks it up with ButtonA or Return", () => {
		const list = mount({ content: label });
		push("ButtonSelect", "DPadDown", "ButtonA", "DPadUp", "DPadUp", "ButtonA");
		expect([list.asked, selectedName()]).toEqual([["BACDE"], "SlotB"]);
		push("Return", "Down", "Return");
		expect(list.dropped).toEqual(["BACDE", "ABCDE"]);
	});

	it("selects an item's frame only while no button is in it, though the item does not render", () => {
		const shows = new Map<string, (hasButton: boolean) => void>();
		function Slot({ letter }: { letter: string }) {
			const [hasButton, setHasButton] = React.useState(false);
			shows.set(letter, setHasButton);
			return <frame key={letter} Size={FILL} children={hasButton && <textbutton key="Use" Size={FILL} />} />;
		}
		mount({ letters: "AB", content: (letter) => <Slot letter={letter} /> });
		const reached = [true, false].map((hasButton) => {
			selectByGamepad("SlotA");
			act(() => shows.get("B")!(hasButton));
			push("DPadDown");
			return `${selectedName()} ${gui("SlotB").Selectable}`;
		});
		expect(reached).toEqual(["Use false", "SlotB true"]);
	});

	it("has one place to select in an item with a context menu, whichever is inside the other", () => {
		const inMenu = (child: React.Element) => (
			<Menu.Root>
				<Menu.ContextTrigger key="Area" Size={FILL} children={child} />
			</Menu.Root>
		);
		const getSelectable = () => ["Area", "SlotA"].filter((name) => gui(name).Selectable);
		const inside = mount({ letters: "A", content: (letter) => inMenu(label(letter)) });
		expect(getSelectable()).toEqual(["Area"]);
		inside.unmount();
		mount({ letters: "A", content: label, around: inMenu });
		expect(getSelectable()).toEqual(["SlotA"]);
	});

	it("moves by rows and columns in a grid, and stays at its edges", () => {
		const list = mount({ letters: "ABCDEFGH", layout: grid() });
		selectByGamepad("C");
		push("ButtonX", "DPadUp", "DPadDown", "DPadDown", "DPadDown", "DPadLeft", "ButtonX");
		expect(list.asked).toEqual(["ABDEFCGH", "ABDEFGHC", "ABDEFGCH"]);
		expect(list.held).toEqual(["C true", "C false"]);
	});

	it("repeats a held stick, keeps the item in view, and shows it again when it is put back", () => {
		const list = mount(BAG);
		selectByGamepad("A");
		push("ButtonX");
		player.tilt(0, -1);
		advance(3, 10);
		player.tilt(0, 0);
		expect([list.order(), isInView(find("SlotA"))]).toEqual([`${ALPHABET.sub(2)}A`, true]);
		push("ButtonB");
		expect([list.order(), isInView(find("SlotA")), selectedName()]).toEqual([ALPHABET, true, "A"]);
	});

	it("puts the item back on ButtonB, and leaves the dialog around it for the next press", () => {
		const list = mount({ around: (group) => <Confirm root={{ defaultOpen: true }}>{group}</Confirm> });
		settle();
		selectByGamepad("A");
		push("ButtonX", "DPadDown", "DPadDown");
		expect(list.order()).toBe("BCADE");
		push("ButtonB");
		settle();
		expect([list.order(), list.dropped, exists("Title"), selectedName()]).toEqual(["ABCDE", [], true, "A"]);
		push("ButtonB");
		settle();
		expect(exists("Title")).toBe(false);
	});

	it("puts the item back when the selection is taken away", () => {
		const list = mount();
		selectByGamepad("A");
		push("ButtonX", "DPadDown");
		act(() => (GuiService.SelectedObject = gui("E")));
		expect([list.order(), selectedName(), find("SlotA").Selectable]).toEqual(["ABCDE", "E", false]);
	});

	it("adds up steps that the owner has yet to answer", () => {
		const list = mount({ answer: (values, accept) => task.delay(0.3, accept, values) });
		selectByGamepad("A");
		push("ButtonX", "DPadDown", "DPadDown", "DPadDown", "ButtonX");
		settle();
		expect([list.order(), list.dropped]).toEqual(["BCDAE", ["BCDAE"]]);
	});

	it("works under the virtual cursor, where ButtonA drops without pressing the button", () => {
		const list = mount();
		player.setCursorMode(true);
		player.point(gui("A"));
		push("ButtonX", "DPadDown", "ButtonA");
		expect([list.dropped, list.activated]).toEqual([["BACDE"], []]);
	});

	it("takes its key from the game only while the selection is in an item", () => {
		const empty = leftovers();
		const list = mount({ group: { pickUpKey: Enum.KeyCode.ButtonR1 } });
		const idle = leftovers();
		expect(idle.actions).toEqual(empty.actions);
		selectByGamepad("A");
		push("ButtonX", "ButtonR1", "DPadDown", "ButtonR1");
		act(() => (GuiService.SelectedObject = undefined));
		advance(1);
		expect([list.dropped, leftovers()]).toEqual([["BACDE"], idle]);
		selectByGamepad("A");
		push("ButtonR1");
		list.unmount();
		expect(leftovers()).toEqual(empty);
	});
});

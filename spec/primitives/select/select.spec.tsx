import { Select } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { describeBothSignals, frameConnections, leftovers, player, rectOf, render, setScreen } from "../../support";
import { find, takeWarnings } from "../../support";
import { Confirm, exists, gui, OUTSIDE, record, selectedName } from "../kit";
import { isOpen, push, settle } from "../menu/kit";
import { isInView } from "../reach";
import { choose, item, mountedItems, numbered, open, openByGamepad, Picker, selectedLabel, shownLabel } from "./kit";

const SIZES = [
	{ value: "s", label: "Small" },
	{ value: "m", label: "Medium", disabled: true },
	{ value: "l", label: "Large" },
];

describeBothSignals("Select", () => {
	for (const press of ["click", "tap"] as const) {
		it(`shows its placeholder until an item is chosen by a ${press}, and leaves nothing behind`, () => {
			const changes = record<Select.Value>();
			render(<Picker items={SIZES} onValueChange={changes.add} />);
			const before = leftovers();
			open(press);
			expect([rectOf(gui("SelectContent")), frameConnections()]).toEqual([[20, 64, 240, 140], 0]);
			player[press](item("Medium"));
			expect([shownLabel(), isOpen()]).toEqual(["Choose", true]);
			player[press](item("Large"));
			player.move(OUTSIDE);
			settle();
			expect([shownLabel(), changes.calls, leftovers()]).toEqual(["Large", ["l"], before]);
		});
	}

	it("starts a gamepad on the chosen item, and in a Dialog closes alone on ButtonB", () => {
		render(<Confirm root={{ defaultOpen: true }} children={<Picker items={SIZES} defaultValue="l" />} />);
		settle();
		openByGamepad();
		expect(selectedLabel()).toBe("Large");
		push("DPadUp", "ButtonB");
		expect([isOpen(), exists("Title"), selectedName(), shownLabel()]).toEqual([false, true, "Pick", "Large"]);
		push("ButtonA", "DPadUp", "ButtonA");
		expect([selectedName(), shownLabel()]).toEqual(["Pick", "Small"]);
	});

	it("only asks while it is controlled with no value, and is cleared by a nil", () => {
		const changes = record<Select.Value>();
		const { rerender } = render(<Picker items={SIZES} value={false} onValueChange={changes.add} />);
		choose("Small");
		expect([shownLabel(), changes.calls]).toEqual(["Choose", ["s"]]);
		rerender(<Picker items={SIZES} value="s" />);
		expect(shownLabel()).toBe("Small");
		rerender(<Picker items={SIZES} value={undefined} />);
		expect(shownLabel()).toBe("Choose");
	});

	it("tells a number from a string, and takes 0 and an empty string as values", () => {
		const changes = record<Select.Value>();
		const items = [0, "0", ""].map((value, index) => ({ value, label: `${index}` }));
		render(<Picker items={items} defaultValue="" onValueChange={changes.add} />);
		expect(shownLabel()).toBe("2");
		for (const label of ["0", "1", "1"]) choose(label);
		expect(changes.calls).toEqual([0, "0"]);
	});

	it("keeps a value that is not among the items, and shows it once they arrive", () => {
		const { rerender } = render(<Picker items={[]} defaultValue="l" />);
		openByGamepad();
		expect([shownLabel(), find<TextLabel>("Empty").Text]).toEqual(["Choose", "No options"]);
		rerender(<Picker items={SIZES} defaultValue="l" />);
		settle();
		expect([shownLabel(), selectedLabel()]).toEqual(["Large", "Large"]);
	});

	it("hands the selection back from an empty list", () => {
		render(<Picker items={[]} />);
		openByGamepad();
		push("ButtonB");
		expect([isOpen(), selectedName()]).toEqual([false, "Pick"]);
	});

	it("warns of a repeated value and of a NaN, and lists the rest", () => {
		render(<Picker items={[...SIZES, SIZES[0], { value: 0 / 0, label: "Odd" }]} value={0 / 0} />);
		open();
		expect([mountedItems().size(), shownLabel(), takeWarnings().size()]).toEqual([3, "Choose", 2]);
	});

	it("refuses an item with no label", () => {
		expect(() => render(<Picker items={[{ value: 1 } as never]} />)).toThrow(
			"Select.Root: an item's label must be a string, but is nil",
		);
	});

	it("closes when it is disabled, and opens no more", () => {
		const { rerender } = render(<Picker items={SIZES} defaultOpen />);
		rerender(<Picker items={SIZES} disabled />);
		open();
		rerender(<Picker items={SIZES} />);
		expect(isOpen()).toBe(false);
	});

	it("keeps its size for a long label that a player wrote", () => {
		render(
			<Picker items={[{ value: 1, label: "<b>wide</b> ".rep(200) }]} value={1} trigger={{ Size: undefined }} />,
		);
		open();
		expect([rectOf(gui("SelectContent"))[3], mountedItems()[0].RichText]).toEqual([52, false]);
	});

	it("is as wide as its trigger under a UIScale", () => {
		render(
			<>
				<uiscale Scale={1.5} />
				<Picker items={SIZES} />
			</>,
		);
		open();
		expect(rectOf(gui("SelectContent"))[2]).toBe(360);
	});

	it("still lists its items when its only children restyle it", () => {
		render(<Picker items={SIZES} content={{ children: <uicorner /> }} />);
		choose("Large");
		expect(shownLabel()).toBe("Large");
	});

	it("opens Items that are written out with the chosen one in view, on a phone", () => {
		setScreen({ width: 568, height: 320 });
		const items = numbered(16);
		const children = items.map(({ value }) => <Select.Item key={value} value={value} />);
		render(<Picker items={items} defaultValue={14} content={{ children }} />);
		open("tap");
		expect(isInView(item("No. 14"))).toBe(true);
	});

	it("lends its behaviour to buttons that have no text", () => {
		const image = <imagebutton key="Pick" Size={UDim2.fromOffset(40, 40)} />;
		const renderItem = ({ value }: Select.Option) => (
			<Select.Item value={value} asChild children={<imagebutton key={value} Size={UDim2.fromScale(1, 1)} />} />
		);
		const changes = record<Select.Value>();
		const parts = { trigger: { asChild: true, children: image }, content: { render: renderItem, itemHeight: 60 } };
		render(<Picker items={SIZES} onValueChange={changes.add} {...parts} />);
		open();
		expect(rectOf(gui("l"))[3]).toBe(60);
		player.click(gui("l"));
		expect(changes.calls).toEqual(["l"]);
	});
});

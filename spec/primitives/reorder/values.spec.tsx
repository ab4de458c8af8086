import { Dialog, DynamicList, Reorder, usePresence } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React, { memo, useEffect, useState } from "@rbxts/react";
import { act, advance, describeBothSignals, find, leftovers, player, render, step } from "../../support";
import { takeErrors, takeWarnings } from "../../support";
import { gui, at, exists } from "../kit";
import { carry, centreOf, COLUMNS, FILL, isInSlot, ITEM_SIZE, mount, ROWS } from "./scene";

function SlowExit({ letter }: { letter: string }) {
	const { remove, destroy } = usePresence();
	useEffect(() => {
		if (remove) task.delay(0.5, destroy);
	}, [remove]);
	return <textbutton key={letter} Size={FILL} />;
}

describeBothSignals("Reorder's owner", () => {
	it("may refuse: it is asked once, nothing moves aside, and the item springs home", () => {
		const list = mount({ answer: () => {} });
		carry("A", [150, 200]);
		for (const y of $range(201, 210)) player.move([150, y]);
		advance(0.2);
		expect([list.asked, centreOf("A"), centreOf("B")]).toEqual([["BCADE"], [150, 210], [150, 160]]);
		player.release();
		advance(1);
		expect(centreOf("A")).toEqual([150, 120]);
	});

	it("may answer late, even after the drop, and the item never jumps", () => {
		const list = mount({ answer: (values, accept) => task.delay(0.2, accept, values) });
		carry("A", [150, 160]);
		advance(0.1);
		player.move([150, 240]);
		advance(0.15);
		expect([list.order(), centreOf("A")]).toEqual(["BACDE", [150, 240]]);
		player.release();
		for (const _ of $range(1, 50)) {
			const [, before] = centreOf("A");
			step();
			expect(math.abs(centreOf("A")[1] - before)).toBeLessThan(14);
		}
		expect([list.asked, centreOf("A")]).toEqual([
			["BACDE", "BCDAE"],
			[150, 240],
		]);
	});

	it("is asked for the first order again if the item returns before its answer", () => {
		const list = mount({ answer: (values, accept) => task.delay(0.2, accept, values) });
		carry("A", [150, 160]);
		step();
		player.release([150, 120]);
		advance(1);
		expect([list.asked, list.order(), list.dropped]).toEqual([["BACDE", "ABCDE"], "ABCDE", []]);
	});

	it("may undo an order without being asked in a loop", () => {
		const list = mount();
		carry("A", [150, 200]);
		list.set("ABCDE");
		advance(0.5);
		expect([list.asked, centreOf("A")]).toEqual([["BCADE"], [150, 200]]);
	});

	it("may add and remove values in mid-drag, and the item keeps the place under the pointer", () => {
		const list = mount();
		carry("B", [150, 200]);
		list.set("XYACBDE");
		expect([list.order(), centreOf("B")]).toEqual(["XYBACDE", [150, 200]]);
		list.set("YBACE");
		expect([list.order(), centreOf("B")]).toEqual(["YABCE", [150, 200]]);
		player.move([150, 280]);
		player.push("ButtonB");
		expect(list.order()).toBe("YABCE");
	});

	it("may remove the held value, which is not brought back", () => {
		const list = mount();
		list.set("BCDE");
		advance(1);
		const idle = leftovers();
		list.set("ABCDE");
		advance(1);
		carry("A", [150, 160]);
		list.set("BCDE");
		player.release([150, 400]);
		advance(1);
		expect([list.order(), list.dropped, list.held]).toEqual(["BCDE", [], ["A true", "A false"]]);
		expect(leftovers()).toEqual(idle);
	});

	it("may throw, and the drag goes on", () => {
		const list = mount({ answer: (values, accept) => (values[1] === "A" ? error("No") : accept(values)) });
		carry("A", [150, 160]);
		player.release([150, 200]);
		expect([takeErrors().size(), list.order()]).toEqual([1, "BCADE"]);
	});

	it("may open a dialog in mid-drag, which puts the item back", () => {
		let open = (_: boolean) => {};
		function Alert() {
			const [isOpen, setOpen] = useState(false);
			open = setOpen;
			return <Dialog.Root open={isOpen} children={<Dialog.Content />} />;
		}
		const list = mount({ around: (group) => <>{[group, <Alert key="Alert" />]}</> });
		carry("A", [150, 200]);
		act(() => open(true));
		advance(1);
		expect([list.order(), isInSlot("A")]).toEqual(["ABCDE", true]);
	});

	for (const mode of ["sync", "pop"] as const) {
		it(`may keep its items in a DynamicList in the mode "${mode}"`, () => {
			const list = mount({
				content: (letter) => <SlowExit letter={letter} />,
				aroundItems: (items) => <DynamicList mode={mode}>{items}</DynamicList>,
			});
			list.set("ACDE");
			advance(0.1);
			expect(centreOf("B")).toEqual([150, 160]);
			carry("A", [150, 400]);
			expect([list.order(), centreOf("A")]).toEqual(["CDEA", [150, 400]]);
			advance(0.6);
			expect([exists("B"), centreOf("A")]).toEqual([false, [150, 400]]);
			list.set("CDE");
			expect([exists("A"), list.held]).toEqual([true, ["A true", "A false"]]);
			player.release([150, 120]);
			advance(1);
			expect([list.order(), exists("A"), centreOf("E")]).toEqual(["CDE", false, [150, 200]]);
		});
	}
});

describe("Reorder's values", () => {
	it("may be tables, even ones that are made anew for each order", () => {
		const asked = new Array<string>();
		function Tools() {
			const [tools, setTools] = useState([{ name: "A" }, { name: "B" }, { name: "C" }]);
			const onReorder = (order: typeof tools) => {
				asked.push(order.map(({ name }) => name).join(""));
				setTools(order.map((tool) => ({ ...tool })));
			};
			return (
				<Reorder.Group values={tools} onReorder={onReorder} {...at(100, 100)}>
					{ROWS}
					{tools.map((tool) => (
						<Reorder.Item key={`Slot${tool.name}`} value={tool} Size={ITEM_SIZE}>
							<frame key={tool.name} Size={FILL} />
						</Reorder.Item>
					))}
				</Reorder.Group>
			);
		}
		render(<Tools />);
		player.drag(gui("A"), [150, 200]);
		expect(asked).toEqual(["BAC", "BCA"]);
	});

	it("orders memoised items without rendering them", () => {
		let commits = 0;
		const Row = memo(({ value }: { value: number }) => (
			<Reorder.Item key={`Row${value}`} value={value} Size={ITEM_SIZE} ref={() => (commits += 1)} />
		));
		const rows = [1, 2, 3].map((value) => <Row key={value} value={value} />);
		const scene = (values: number[]) => (
			<Reorder.Group values={values} onReorder={() => {}} children={[ROWS, ...rows]} />
		);
		const view = render(scene([1, 2, 3]));
		const before = commits;
		view.rerender(scene([3, 1, 2]));
		expect([find("Row3").AbsolutePosition.Y, find("Row2").AbsolutePosition.Y, commits]).toEqual([0, 80, before]);
	});

	it("moves only the innermost item of nested groups", () => {
		const inner = new Array<string>();
		const list = mount({
			content: (letter) => (
				<Reorder.Group key={letter} values={[1, 2]} onReorder={(order) => inner.push(order.join(""))}>
					{COLUMNS}
					{[1, 2].map((value) => (
						<Reorder.Item key={value} value={value} Size={UDim2.fromOffset(30, 40)}>
							<textbutton Size={FILL} />
						</Reorder.Item>
					))}
				</Reorder.Group>
			),
		});
		player.drag([115, 120], [150, 200]);
		expect([inner, list.held]).toEqual([["21"], []]);
		player.drag([180, 120], [180, 160]);
		expect(list.order()).toBe("BACDE");
	});

	it("warns once of a repeated value or a NaN, and the rest still reorder", () => {
		const asked = new Array<number>();
		const values = [1, 2, 0 / 0, 2];
		render(
			<Reorder.Group values={values} onReorder={(order) => asked.push(order[0])} {...at(100, 100)}>
				{ROWS}
				{values.map((value, index) => (
					<Reorder.Item key={`Slot${index}`} value={value} Size={ITEM_SIZE} />
				))}
			</Reorder.Group>,
		);
		expect(takeWarnings()).toEqual(["Reorder.Group: values must be distinct and not NaN, but one is NaN"]);
		player.drag(gui("Slot0"), [150, 400]);
		expect(asked).toEqual([2]);
	});

	it("warns of a layout that sorts by name", () => {
		mount({ layout: <uilistlayout /> });
		player.drag(gui("A"), [150, 200]);
		expect(takeWarnings()).toEqual([expect.stringContaining('SortOrder="LayoutOrder"')]);
	});

	it("names a programmer's mistake", () => {
		expect(() => render(<Reorder.Item value="A" />)).toThrow("Reorder.Item: it must be inside a Reorder.Group");
		expect(() => render(<Reorder.Group values={[]} onReorder={undefined!} />)).toThrow(
			"Reorder.Group: onReorder must be a function, but is nil",
		);
		expect(() => mount({ group: { pickUpKey: "X" as never } })).toThrow(
			'pickUpKey must be an Enum.KeyCode, but is "X"',
		);
	});
});

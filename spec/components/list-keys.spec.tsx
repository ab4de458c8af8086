import { DynamicList, usePresence } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { create, render, takeWarnings } from "../support";

/** It never ends its exit, and shows its label with a minus once it is removed. */
function Row({ label }: { label: string }) {
	const { remove, order } = usePresence();
	return <textlabel Text={remove ? `-${label}` : label} LayoutOrder={order} />;
}

function mount(children: unknown) {
	const tree = (children: unknown) => <DynamicList children={children as React.ReactNode} />;
	const view = render(tree(children));
	const rows = () => (view.container.GetChildren() as TextLabel[]).sort((a, b) => a.LayoutOrder < b.LayoutOrder);
	return {
		rows,
		show: (children: unknown) => view.rerender(tree(children)),
		labels: () => rows().map(({ Text }) => Text),
	};
}

describe("children in a table keyed by Instances", () => {
	const zombie = () => create("Folder", undefined, { Name: "Zombie" });
	const byKey = (...entries: Array<[Instance, string]>) =>
		new Map(entries.map(([key, label]) => [key, <Row label={label} />] as const));

	it("are known by identity, though they share a name", () => {
		const [first, second] = [zombie(), zombie()];
		const list = mount(byKey([first, "first"]));
		list.show(byKey([first, "first"], [second, "second"]));
		const rows = list.rows();
		expect([list.labels(), rows.map(({ Name }) => Name)]).toEqual([
			["first", "second"],
			["Zombie", "Zombie"],
		]);
		list.show(byKey([second, "second"]));
		expect(list.labels()).toEqual(["-first", "second"]);
		list.show(byKey([second, "second"], [first, "first"]));
		expect(list.rows().map((row, index) => row === rows[index])).toEqual([true, true]);
	});

	it("stay mounted when their key is renamed or destroyed", () => {
		const key = zombie();
		const list = mount(byKey([key, "one"]));
		const [row] = list.rows();
		key.Name = "Corpse";
		key.Destroy();
		list.show(byKey([key, "one"]));
		expect([list.labels(), list.rows()[0] === row]).toEqual([["one"], true]);
	});

	it("may each be a table with the same keys inside", () => {
		const bars = () => ({ Health: <Row label="health" /> });
		const list = mount(new Map([zombie(), zombie()].map((key) => [key, bars()] as const)));
		expect(list.labels()).toEqual(["health", "health"]);
	});
});

describe("children from a game's data", () => {
	it("all show when they share a key, with one warning, and the extra ones exit when it is mended", () => {
		const rows = (...labels: string[]) => labels.map((label) => <Row key="A" label={label} />);
		const list = mount(rows("one"));
		const [row] = list.rows();
		list.show(rows("one", "two"));
		list.show(rows("one", "two", "three"));
		expect([list.labels(), takeWarnings()]).toEqual([
			["one", "two", "three"],
			[expect.stringContaining('DynamicList: two children have the same key, "A"')],
		]);
		list.show(rows("one"));
		expect([list.labels(), list.rows()[0] === row]).toEqual([["one", "-two", "-three"], true]);
	});

	it("may be what a failed condition leaves: 0, NaN or an empty string", () => {
		expect(mount([0, 0 / 0, "", <Row key="A" label="one" />]).labels()).toEqual(["one"]);
	});
});

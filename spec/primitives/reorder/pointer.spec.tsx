import { Tooltip } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { drawOrder } from "../../../tools/engine";
import {
	act,
	advance,
	createGui,
	describeBothSignals,
	find,
	frameConnections,
	leftovers,
	player,
	query,
	setReducedMotion,
	step,
} from "../../support";
import { at, gui, settle } from "../kit";
import { carry, centreOf, COLUMNS, grid, isInSlot, label, mount, slotOf } from "./scene";

const topmost = () => drawOrder().pop()!.node.instance.Name;

describeBothSignals("Reorder by pointer", () => {
	it("keeps the item under the mouse while its siblings glide aside, and springs it into its slot", () => {
		const list = mount();
		carry("A", [170, 210]);
		expect([list.order(), centreOf("A"), centreOf("B")]).toEqual(["BCADE", [170, 210], [150, 160]]);
		advance(0.1);
		expect(centreOf("A")).toEqual([170, 210]);
		expect(centreOf("B")[1]).toBeLessThan(150);
		expect(centreOf("B")[1]).toBeGreaterThan(120);

		player.release();
		expect(centreOf("A")).toEqual([170, 210]);
		advance(0.1);
		expect(isInSlot("A")).toBe(false);
		advance(1);
		expect([centreOf("A"), centreOf("B")]).toEqual([
			[150, 200],
			[150, 120],
		]);
		expect([list.asked, list.dropped, list.held]).toEqual([["BCADE"], ["BCADE"], ["A true", "A false"]]);
		expect(list.activated).toEqual([]);
	});

	it("leaves a click and a tap to the button, also with a small slip", () => {
		const list = mount();
		player.click(gui("B"));
		player.tap(gui("C"));
		player.drag([150, 120], [152, 123], { by: "touch", seconds: 0.05 });
		expect([list.activated, list.held]).toEqual([["B", "C", "A"], []]);
	});

	it("lets a finger drag at once where nothing scrolls, also items that hold no button", () => {
		const list = mount({ layout: COLUMNS, content: label });
		player.drag(gui("C"), [140, 125], { by: "touch" });
		expect(list.asked).toEqual(["ACBDE", "CABDE"]);
	});

	for (const behavior of [Enum.ZIndexBehavior.Sibling, Enum.ZIndexBehavior.Global]) {
		it(`draws the item above its siblings until it has landed, under ${behavior.Name} ZIndex`, () => {
			mount({ screen: { ZIndexBehavior: behavior }, item: () => ({ ZIndex: 1 }) });
			carry("A", [150, 175]);
			step();
			expect(topmost()).toBe("A");
			player.release();
			step();
			expect(topmost()).toBe("A");
			advance(1);
			expect([slotOf("A").ZIndex, find("A").ZIndex]).toEqual([1, 1]);
		});
	}

	it("renders only when the order changes", () => {
		const list = mount();
		const before = list.owner.renders;
		carry("A", [150, 130]);
		for (const y of $range(131, 142)) player.move([150 + y, y]);
		expect(list.owner.renders).toBe(before);
		player.move([150, 150]);
		expect(list.order()).toBe("BACDE");
	});

	it("puts the item back on ButtonB, and the release then presses nothing", () => {
		const list = mount();
		carry("B", [150, 240]);
		player.push("ButtonB");
		settle();
		player.release(gui("B"));
		expect([list.order(), list.dropped, list.activated, isInSlot("B")]).toEqual(["ABCDE", [], [], true]);
		player.click(gui("B"));
		expect(list.activated).toEqual(["B"]);
	});

	it("puts the item back when the Roblox menu opens, or the group is hidden", () => {
		const list = mount();
		for (const interrupt of [() => player.openMenu(), () => act(() => (gui("Group").Visible = false))]) {
			carry("A", [150, 240]);
			expect(list.order()).toBe("BCDAE");
			interrupt();
			expect(list.order()).toBe("ABCDE");
			player.closeMenu();
			player.release();
			advance(1);
		}
	});

	it("picks up the item that is seen under the pointer, not the one whose slot is there", () => {
		const list = mount({ content: label });
		list.set("EDCBA");
		player.press([150, 120]);
		player.move([150, 130]);
		expect([list.held, centreOf("A")]).toEqual([["A true"], [150, 130]]);
	});

	it("shows no tooltip for the slots that the mouse carries an item over, and shows them again afterwards", () => {
		mount({
			content: (letter) => <Tooltip.Trigger key={letter} payload={letter} Size={UDim2.fromScale(1, 1)} />,
			around: (group) => (
				<Tooltip.Root delay={0}>
					{group}
					<Tooltip.Content render={(letter: string) => letter} />
				</Tooltip.Root>
			),
		});
		const getTip = () => query<TextLabel>("TooltipContent")?.Text ?? "none";
		carry("A", [150, 130]);
		for (const y of [145, 165, 185, 205]) {
			player.move([150, y]);
			advance(0.3);
			expect(getTip()).toBe("none");
		}
		player.release();
		player.move(gui("E"));
		expect(getTip()).toBe("E");
	});

	it("holds one item at a time", () => {
		const list = mount();
		player.touch(gui("A"), 0);
		player.touch(gui("D"), 1);
		player.slide([150, 165], 0);
		player.slide([150, 290], 1);
		player.lift(1);
		expect([list.order(), list.held, centreOf("A")]).toEqual(["BACDE", ["A true"], [150, 165]]);
	});

	it("picks up nothing that is disabled, whose buttons still work", () => {
		const list = mount({ item: (letter) => ({ disabled: letter === "A" }) });
		player.drag(gui("A"), [150, 240]);
		player.click(gui("A"));
		expect([list.order(), list.activated]).toEqual(["ABCDE", ["A"]]);
		list.unmount();
		const off = mount({ group: { disabled: true } });
		player.drag(gui("B"), [150, 240]);
		expect(off.held).toEqual([]);
	});

	it("follows the pointer under reduced motion, and lands everything at once", () => {
		setReducedMotion(true);
		mount();
		carry("A", [160, 170]);
		step();
		expect([centreOf("A"), centreOf("B")]).toEqual([
			[160, 170],
			[150, 120],
		]);
		player.release();
		step();
		expect([centreOf("A"), slotOf("A").ZIndex]).toEqual([[150, 160], 1]);
	});

	it("runs nothing while the pointer rests, and leaves nothing behind, also when unmounted in mid-drag", () => {
		const empty = leftovers();
		const list = mount({ screen: { ZIndexBehavior: Enum.ZIndexBehavior.Global } });
		const [idle, frames] = [leftovers(), frameConnections()];
		carry("A", [150, 240]);
		advance(1);
		expect(frameConnections()).toBe(frames);
		player.release();
		advance(1);
		expect(leftovers()).toEqual(idle);
		carry("A", [150, 120]);
		list.unmount();
		step();
		expect(leftovers()).toEqual(empty);
	});
});

describe("Reorder's layouts", () => {
	it("moves through the rows and columns of a grid", () => {
		const list = mount({ letters: "ABCDEFGH", layout: grid() });
		carry("A", [250, 160]);
		expect(list.order()).toBe("BCDEAFGH");
		player.move([380, 205]);
		expect(list.order()).toBe("BCDEFGHA");
		player.move([350, 110]);
		expect([list.order(), centreOf("A")]).toEqual(["BCADEFGH", [350, 110]]);
	});

	it("follows a grid that fills downwards from its far corner", () => {
		const layout = grid({ FillDirection: "Vertical", FillDirectionMaxCells: 2, StartCorner: "BottomRight" });
		const list = mount({ letters: "ABCDEF", layout });
		carry("A", centreOf("D"));
		expect(list.order()).toBe("BCDAEF");
	});

	for (const scale of [0.5, 1.75]) {
		it(`keeps the item under the pointer at a UIScale of ${scale}`, () => {
			const list = mount({ around: (group) => <>{[<uiscale key="Scale" Scale={scale} />, group]}</> });
			const [x, y] = centreOf("C");
			carry("A", [x + 14, y]);
			step();
			expect(list.order()).toBe("BCADE");
			expect(math.abs(centreOf("A")[0] - x - 14) + math.abs(centreOf("A")[1] - y)).toBeLessThanOrEqual(1);
		});
	}

	it("keeps the item under a still pointer while the group moves", () => {
		const list = mount();
		carry("A", [150, 160]);
		act(() => (find("Group").Position = UDim2.fromOffset(100, 20)));
		advance(0.05);
		expect([list.order(), centreOf("A")]).toEqual(["BCDAE", [150, 160]]);
	});

	it("goes by a sibling's new size in mid-drag", () => {
		const list = mount();
		carry("A", [150, 130]);
		act(() => (slotOf("B").Size = UDim2.fromOffset(100, 200)));
		player.move([150, 200]);
		expect(list.order()).toBe("ABCDE");
		player.move([150, 230]);
		expect(list.order()).toBe("BACDE");
	});

	for (const kind of ["SurfaceGui", "PluginWidget"] as const) {
		it(`works in a ${kind}`, () => {
			const host = createGui(kind);
			const list = mount({ around: (group) => createPortal(group, host) });
			player.drag(host.FindFirstChild("A", true) as GuiObject, [150, 200]);
			expect([list.dropped, list.activated]).toEqual([["BCADE"], []]);
		});
	}

	it("passes over hidden items", () => {
		const list = mount({ item: (letter) => ({ Visible: letter !== "B" }) });
		carry("A", [150, 160]);
		expect(list.order()).toBe("BCADE");
	});

	it("asks for each order once as a small item passes large ones, and a trembling hand changes nothing", () => {
		const list = mount({
			item: (letter) => ({ Size: UDim2.fromOffset(100, ["B", "D"].includes(letter) ? 120 : 20) }),
		});
		player.press(gui("A"));
		for (const y of $range(111, 400, 2)) for (const tremble of [0, -2]) player.move([150, y + tremble]);
		expect(list.asked).toEqual(["BACDE", "BCADE", "BCDAE", "BCDEA"]);
	});

	const WIDTHS: Record<string, number> = { A: 130, B: 40, C: 90, D: 150, E: 60, F: 110, G: 50, H: 170, I: 70 };
	for (const alignment of ["Left", "Center", "Right"] as const) {
		it(`never returns to an order in a wrapping list of unequal items, aligned ${alignment}`, () => {
			const list = mount({
				letters: "ABCDEFGHI",
				layout: (
					<uilistlayout
						SortOrder="LayoutOrder"
						FillDirection="Horizontal"
						HorizontalAlignment={alignment}
						Padding={new UDim(0, 6)}
						Wraps
					/>
				),
				group: at(100, 100, 300, 400),
				item: (letter) => ({ Size: UDim2.fromOffset(WIDTHS[letter], 40) }),
			});
			player.press(gui("A"));
			for (const y of [120, 166, 212]) {
				player.move([100, y]);
				list.asked.clear();
				for (const x of $range(100, 400, 15)) {
					player.move([x, y]);
					expect(centreOf("SlotA")[1]).toBe(y);
				}
				expect(new Set(list.asked).size()).toBe(list.asked.size());
			}
			expect(list.order().find("A")[0]).toBeGreaterThan(5);

			// The first order that it asks for after a leap is the one that it stays with.
			for (const x of [110, 390, 170, 330, 250]) {
				for (const y of [120, 212, 166]) {
					player.move([x, y]);
					const order = list.order();
					player.move([x + 1, y]);
					expect([list.order(), centreOf("SlotA")[1]]).toEqual([order, y]);
				}
			}
		});
	}
});

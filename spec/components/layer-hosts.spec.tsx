import { Layer, LayerProvider, Popover, Tooltip } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { drawOrder } from "../../tools/engine";
import { nodeOf } from "../../tools/engine/instances/node";
import { at, Confirm, exists, gui, settle } from "../primitives/kit";
import {
	act,
	advance,
	boundActions,
	create,
	createGui,
	describeBothSignals,
	find,
	leftovers,
	player,
	playerGui,
	rectOf,
	render,
	takeWarnings,
} from "../support";

const guiOf = (name: string) => gui(name).FindFirstAncestorWhichIsA("LayerCollector");
const drawnIn = (host: Instance, ...names: string[]) =>
	drawOrder(nodeOf(host))
		.map(({ node }) => node.instance.Name)
		.filter((name) => names.includes(name));

function Hint({ open }: { open?: boolean }) {
	return (
		<Tooltip.Root defaultOpen={open}>
			<Tooltip.Trigger key="Item" {...at(150, 0)} />
			<Tooltip.Content Text="A sword" />
		</Tooltip.Root>
	);
}

function Menu({ onBuy = () => {} }) {
	return (
		<Popover.Root>
			<Popover.Trigger key="Item" {...at(150, 20)} />
			<Popover.Content>
				<textbutton key="Buy" Size={UDim2.fromOffset(200, 40)} Event={{ Activated: onBuy }} />
			</Popover.Content>
		</Popover.Root>
	);
}

describeBothSignals("an overlay whose trigger is not on the screen", () => {
	for (const kind of ["BillboardGui", "SurfaceGui"] as const) {
		it(`shows a tooltip in its ${kind}, inside the edges that clip, and leaves nothing behind`, () => {
			const sign = createGui(kind, new Vector2(400, 300));
			sign.ClipsDescendants = true;
			render(createPortal(<Hint />, sign));
			const before = leftovers();
			player.move(gui("Item"));
			advance(1.5);
			expect(guiOf("TooltipContent")).toBe(sign);
			expect(rectOf(gui("TooltipContent"))[1]).toBe(48);
			player.move([390, 290]);
			advance(1.5);
			expect(leftovers()).toEqual(before);
		});

		it(`shows a popover in its ${kind}, above objects of any ZIndex, until a press beside it`, () => {
			const sign = createGui(kind, new Vector2(400, 300));
			const pressed = new Array<string>();
			create("TextButton", sign, { ...at(0, 70, 400, 100), ZIndex: 5000 }).Activated.Once(() =>
				pressed.push("Beneath"),
			);
			render(
				<LayerProvider container={playerGui}>
					{createPortal(<Menu onBuy={() => pressed.push("Buy")} />, sign)}
				</LayerProvider>,
			);
			player.click(gui("Item"));
			settle();
			player.click(gui("Buy"));
			expect([guiOf("Buy"), pressed]).toEqual([sign, ["Buy"]]);
			player.click([390, 290]);
			settle();
			expect(exists("Buy")).toBe(false);
		});
	}

	it("shows there even if it starts open", () => {
		const sign = createGui("BillboardGui");
		render(createPortal(<Hint open />, sign));
		settle();
		expect([guiOf("TooltipContent"), rectOf(gui("TooltipContent"))[1]]).toEqual([sign, 48]);
	});

	it("closes on a press in the world, and is not in the way of a press on the screen", () => {
		const sign = createGui("SurfaceGui");
		const reasons = new Array<string>();
		render(<Layer onDismiss={({ reason }) => reasons.push(reason)} />);
		const menu = render(createPortal(<Menu />, sign));
		player.click(gui("Item"));
		settle();
		reasons.clear();
		player.enter(undefined);
		player.tap([1500, 800]);
		settle();
		expect([exists("Buy"), reasons]).toEqual([false, []]);

		menu.rerender(
			<Layer level="toast" container={sign}>
				<frame {...at(0, 0)} />
			</Layer>,
		);
		player.tap([10, 10]);
		expect(reasons).toEqual(["outside-press"]);
	});

	it("hears a press in its own GUI once, and none that is on its content", () => {
		const sign = createGui("SurfaceGui");
		let count = 0;
		render(
			<Layer container={sign} onDismiss={() => count++}>
				<frame key="Card" {...at(0, 0)} />
			</Layer>,
		);
		player.click(gui("Card"));
		expect(count).toBe(0);
		player.click([500, 500]);
		expect(count).toBe(1);
	});

	it("shows a dialog on the screen", () => {
		render(createPortal(<Confirm />, createGui("BillboardGui", new Vector2(250, 150))));
		player.click(gui("Open"));
		settle();
		expect(guiOf("DialogContent")!.ClassName).toBe("ScreenGui");
	});

	it("closes when the GUI is destroyed", () => {
		const sign = createGui("BillboardGui");
		render(createPortal(<Menu />, sign));
		player.click(gui("Item"));
		settle();
		act(() => sign.Destroy());
		advance(2);
		expect([exists("Layer"), boundActions()]).toEqual([false, []]);
	});
});

describeBothSignals("a layer in a GUI with Global ZIndex", () => {
	it("blocks the buttons beneath a modal, and lets its own be pressed", () => {
		const screen = create("ScreenGui", playerGui);
		let presses = 0;
		const beneath = create("TextButton", screen, { ...at(0, 0), ZIndex: 3 });
		beneath.Activated.Once(() => presses++);
		const asked = new Array<boolean>();
		render(
			<Confirm root={{ open: true, onOpenChange: (open) => asked.push(open) }} content={{ container: screen }} />,
		);
		settle();
		player.click(gui("Close"));
		expect(asked).toEqual([false]);
		player.click(beneath);
		expect([presses, beneath.ZIndex, screen.ZIndexBehavior]).toEqual([0, 3, Enum.ZIndexBehavior.Global]);
	});

	it("stacks its content and other layers as on the screen, through changes", () => {
		const screen = create("ScreenGui", playerGui);
		const scene = (z: number, order: number) => (
			<LayerProvider container={screen}>
				<Layer order={order}>
					<frame key="A" ZIndex={z}>
						<frame key="Child" />
						{z === 1 && <frame key="Late" ZIndex={0} />}
					</frame>
					<frame key="B" ZIndex={2} />
				</Layer>
				<Layer order={1}>
					<frame key="Other" />
				</Layer>
			</LayerProvider>
		);
		const read = () => drawnIn(screen, "A", "B", "Child", "Late", "Other");
		const { rerender } = render(scene(3, 0));
		expect(read()).toEqual(["B", "A", "Child", "Other"]);
		rerender(scene(1, 2));
		expect(read()).toEqual(["Other", "A", "Late", "Child", "B"]);
		act(() => (screen.ZIndexBehavior = Enum.ZIndexBehavior.Sibling));
		expect([find("A").ZIndex, find("B").ZIndex]).toEqual([1, 2]);
	});
});

describeBothSignals("a layer's numbers", () => {
	it("keep their last good value through a NaN", () => {
		const scene = (value: number) => (
			<LayerProvider displayOrder={value}>
				<Layer order={value}>
					<frame key="A" />
				</Layer>
			</LayerProvider>
		);
		render(scene(7)).rerender(scene(0 / 0));
		expect([(guiOf("A") as ScreenGui).DisplayOrder, takeWarnings().size()]).toEqual([7, 2]);
	});
});

describeBothSignals("a layer's container", () => {
	const scene = (container: Instance, names = ["A", "B"]) => (
		<Layer modal container={container}>
			{names.map((name) => (
				<frame key={name} />
			))}
		</Layer>
	);

	it("may be destroyed: the layer lets go of input, warns once, and shows in the next one", () => {
		const container = create("Frame", render(undefined).container);
		const { rerender } = render(scene(container));
		act(() => container.Destroy());
		rerender(scene(container, ["B", "C", "A"]));
		advance(3);
		expect(boundActions()).toEqual([]);
		expect(takeWarnings()).toEqual([expect.stringContaining("container is not in the game")]);
		rerender(scene(playerGui));
		expect([exists("A"), boundActions().size()]).toEqual([true, 1]);
	});

	it("may be taken out of the game for a while, when the layer blocks nothing", () => {
		const container = create("ScreenGui", playerGui);
		render(scene(container));
		const content = find("A");
		act(() => (container.Parent = undefined));
		expect(boundActions()).toEqual([]);
		act(() => (container.Parent = playerGui));
		expect([find("A"), boundActions().size()]).toEqual([content, 1]);
	});
});

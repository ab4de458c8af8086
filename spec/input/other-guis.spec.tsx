import { Layer, Popover, Tooltip, useInteractionState } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { at, exists, gui, settle } from "../primitives/kit";
import { advance, create, createGui, describeBothSignals, find, leftovers, player, render } from "../support";

function Slot({ disabled = false }) {
	const [state, props] = useInteractionState<TextButton>({ disabled });
	return (
		<Tooltip.Root>
			<Tooltip.Trigger key="Slot" {...props} {...at(100, 100)} Text={state} />
			<Tooltip.Content Text="Hint" />
		</Tooltip.Root>
	);
}

function hover(x: number, host: Instance) {
	player.move([x, 120]);
	advance(1);
	return [find<TextButton>("Slot", host).Text, host.FindFirstChild("TooltipContent", true) !== undefined];
}

describeBothSignals("A hover that is not on the screen", () => {
	for (const kind of ["SurfaceGui", "PluginWidget"] as const) {
		for (const disabled of [false, true]) {
			it(`stops at a layer in the same ${kind} (disabled: ${disabled})`, () => {
				const host = createGui(kind);
				const scene = (
					<frame Size={UDim2.fromScale(1, 1)}>
						<Slot disabled={disabled} />
						<Layer container={host} children={<frame {...at(0, 0, 150, 300)} />} />
					</frame>
				);
				render(createPortal(scene, host));
				player.enter(host);
				expect([hover(120, host), hover(180, host), hover(120, host)]).toEqual([
					[disabled ? "disabled" : "idle", false],
					[disabled ? "disabled" : "hover", true],
					[disabled ? "disabled" : "idle", false],
				]);
			});
		}

		it(`${kind === "SurfaceGui" ? "ends" : "goes on"} in a ${kind} when a modal opens on the screen`, () => {
			const host = createGui(kind);
			render(createPortal(<Slot />, host));
			player.enter(host);
			expect(hover(120, host)).toEqual(["hover", true]);
			render(<Layer modal />);
			settle();
			expect(find<TextButton>("Slot", host).Text).toBe(kind === "SurfaceGui" ? "idle" : "hover");
		});
	}

	it("ends when the mouse goes from a disabled trigger straight out of the frame around it", () => {
		const host = createGui("SurfaceGui");
		render(createPortal(<frame {...at(0, 0, 200, 200)} children={<Slot disabled />} />, host));
		player.enter(host);
		expect([hover(190, host)[1], hover(260, host)[1]]).toEqual([true, false]);
	});
});

describeBothSignals("A popover in the world", () => {
	function open(press: "click" | "tap" = "click") {
		const popover = (
			<Popover.Root>
				<Popover.Trigger key="Item" {...at(150, 20)} />
				<Popover.Content>
					<textbutton key="Buy" Size={UDim2.fromOffset(200, 40)} />
					<textbutton key="Sold" Size={UDim2.fromOffset(200, 40)} Interactable={false} />
					<textbox key="Amount" Size={UDim2.fromOffset(200, 40)} />
				</Popover.Content>
			</Popover.Root>
		);
		render(createPortal(popover, createGui("BillboardGui")));
		const before = leftovers();
		player[press](gui("Item"));
		settle();
		return before;
	}

	for (const press of ["click", "tap"] as const) {
		it(`stays open for a ${press} on its content or on a toast, and closes for one on a button of the screen`, () => {
			render(
				<>
					<textbutton key="Hud" {...at(900, 700)} />
					<Layer level="toast" children={<textbutton key="Toast" {...at(1200, 700)} />} />
				</>,
			);
			const before = open(press);
			const states = ["Buy", "Sold", "Toast", "Amount", "Buy", "Hud"].map((name) => {
				player[press](gui(name));
				settle();
				return exists("Buy");
			});
			expect([states, leftovers()]).toEqual([[true, true, true, true, true, false], before]);
		});
	}

	it("closes for a press on a button of another sign", () => {
		const button = create("TextButton", createGui("SurfaceGui"), at(150, 80));
		open();
		player.click(button);
		settle();
		expect(exists("Buy")).toBe(false);
	});
});

describeBothSignals("A Layer whose anchor is in the world", () => {
	it("shows on the screen", () => {
		const anchor = create("Frame", createGui("BillboardGui"));
		render(<Layer anchor={anchor} children={<frame key="Drawer" />} />);
		expect(gui("Drawer").FindFirstAncestorWhichIsA("LayerCollector")!.ClassName).toBe("ScreenGui");
	});
});

import { createWindowManager, Window, WindowProps } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { GuiService, UserInputService } from "@rbxts/services";
import { act, describeBothSignals, PHONE, player, rectOf, render, setKeyboard, setScreen } from "../../support";
import { button, PAGE, scrolled } from "../fit/scene";
import { at, gui, OUTSIDE, record, selectByGamepad, selectedName, settle } from "../kit";
import { DEVICES, isInView, reach } from "../reach";

function mount(props: Partial<WindowProps<"Shop">>) {
	const [manager, presses] = [createWindowManager({ Shop: {} }), record<Instance>()];
	render(
		<>
			{PAGE}
			<textbutton key="Hud" {...at(100, 100)} Event={{ Activated: presses.add }} />
			<Window {...props} manager={manager} name="Shop">
				<textbutton key="Buy" {...at(300, 20)} />
				<textbox key="Amount" {...at(300, 250, 100, 36)} />
			</Window>
		</>,
	);
	const setOpen = (isOpen: boolean) => act(() => manager.set("Shop", isOpen));
	return { manager, presses, setOpen };
}

describeBothSignals("A modal Window", () => {
	for (const keepMounted of [false, true]) {
		it(`blocks what is beneath and frees the mouse only while it is open (keepMounted: ${keepMounted})`, () => {
			const { manager, presses, setOpen } = mount({ modal: true, keepMounted });
			const attempt = () => {
				UserInputService.MouseBehavior = Enum.MouseBehavior.LockCenter;
				const isLocked = player.isMouseLocked();
				UserInputService.MouseBehavior = Enum.MouseBehavior.Default;
				player.click(gui("Hud"));
				player.wheel(-1, OUTSIDE);
				settle();
				return [isLocked, presses.calls.size(), scrolled("Page"), manager.getState("Shop")];
			};
			setOpen(true);
			expect(attempt()).toEqual([false, 0, 0, true]);
			setOpen(false);
			expect(attempt()).toEqual([true, 1, 100, false]);
		});
	}

	it("traps the selection, and closes on ButtonB only if it is dismissable", () => {
		const { manager, setOpen } = mount({ modal: true });
		selectByGamepad("Hud");
		setOpen(true);
		act(() => (GuiService.SelectedObject = gui("Hud")));
		player.push("ButtonB");
		expect([selectedName(), manager.getState("Shop")]).toEqual(["Buy", true]);
		setOpen(false);
		expect(selectedName()).toBe("Hud");
	});

	for (const keepMounted of [false, true]) {
		it(`scrolls by each device if it is too large for the screen (keepMounted: ${keepMounted})`, () => {
			setScreen(PHONE);
			const place = { AnchorPoint: new Vector2(0.5, 0.5), Position: UDim2.fromScale(0.5, 0.5) };
			const { setOpen } = mount({ ...place, modal: true, keepMounted, Size: UDim2.fromOffset(500, 700) });
			for (const device of DEVICES) {
				player.pickUp(device === "finger" ? "touch" : device);
				setOpen(true);
				settle();
				expect([device, reach(button("Buy"), device), scrolled("Page")]).toEqual([device, true, 0]);
				setOpen(false);
				settle();
			}
		});
	}

	it("must be asked for with a boolean", () => {
		expect(() => mount({ modal: "yes" as never })).toThrow("Window: modal must be a boolean");
	});
});

describeBothSignals("A Window under the on-screen keyboard", () => {
	it("scrolls to its focused TextBox if it is modal, and goes back", () => {
		setScreen(PHONE);
		mount({ modal: true }).setOpen(true);
		settle();
		player.tap(gui("Amount"));
		setKeyboard(200);
		settle();
		expect(isInView(gui("Amount"))).toBe(true);
		setKeyboard(false);
		settle();
		expect(rectOf(gui("Amount"))[1]).toBe(250);
	});

	it("rises until its focused TextBox shows, and goes back", () => {
		setScreen(PHONE);
		mount({}).setOpen(true);
		settle();
		player.tap(gui("Amount"));
		setKeyboard(200);
		settle();
		expect([isInView(gui("Amount")), rectOf(gui("Amount"))[1]]).toEqual([true, 91]);
		setKeyboard(false);
		settle();
		expect(rectOf(gui("Amount"))[1]).toBe(250);
	});
});

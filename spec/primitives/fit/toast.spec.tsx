import { createToaster, Toast } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { UserInputService } from "@rbxts/services";
import { act, describeBothSignals, find, PHONE, player, rectOf, render, setKeyboard, setScreen } from "../../support";
import { exists, gui, record, selectByGamepad, settle } from "../kit";
import { DEVICES, isInView, reach } from "../reach";
import { PAGE, scrolled, UPRIGHT, words } from "./scene";

const part = (id: string, name: string) => find<TextButton>(name, find(id));

function show(titles: string[], props?: Partial<Toast.ViewportProps>, label = "Undo", page = PAGE) {
	const toaster = createToaster({ maxVisible: 10, duration: math.huge });
	render(
		<>
			{page}
			<Toast.Viewport toaster={toaster} {...props} />
		</>,
	);
	const action = { label, onActivated: () => {} };
	act(() => titles.forEach((title, index) => toaster.show({ id: `T${index + 1}`, title, action })));
	settle();
}

describeBothSignals("Toasts on a small screen", () => {
	it("cut a title of 5,000 characters to three lines, and a long label to the card", () => {
		setScreen(UPRIGHT);
		show(["x".rep(5000)], {}, words(60));
		const [x, , width, height] = rectOf(gui("Toast"));
		const close = rectOf(gui("Close"));
		expect([gui("Title").AbsoluteSize.Y, height, close[0] + close[2] + 14]).toEqual([51, 79, x + width]);
		expect(gui("Title").AbsoluteSize.X).toBeGreaterThan(40);
		expect([isInView(gui("Action")), isInView(gui("Close"))]).toEqual([true, true]);
	});

	it("count those lines at the user's TextSize, and leave text alone that has a height", () => {
		const card = () => (
			<Toast.Root>
				<Toast.Title key="Large" TextSize={30} />
				<Toast.Title key="Sized" Size={new UDim2(1, 0, 0, 200)} />
			</Toast.Root>
		);
		show([words(200)], { render: card });
		expect([gui("Large").AbsoluteSize.Y, gui("Sized").AbsoluteSize.Y]).toEqual([90, 200]);
	});

	for (const device of DEVICES) {
		it(`scroll by ${device} when there are too many`, () => {
			setScreen(PHONE);
			show(table.create(6, words(40)));
			expect([isInView(part("T1", "Toast")), isInView(part("T6", "Toast"))]).toEqual([true, false]);
			if (device === "gamepad") selectByGamepad("Close");
			expect([reach(part("T6", "Close"), device), scrolled("Page")]).toEqual([true, 0]);
		});
	}

	it("rise above the keyboard", () => {
		setScreen(PHONE);
		show(["Sold"], { placement: "bottom" });
		const before = rectOf(gui("Toast"));
		setKeyboard(200);
		settle();
		expect(isInView(gui("Toast"))).toBe(true);
		setKeyboard(false);
		settle();
		expect(rectOf(gui("Toast"))).toEqual(before);
	});

	it("leave a touch beside a narrow card to the game", () => {
		show(["Sold"], { render: () => <Toast.Root Size={UDim2.fromOffset(100, 60)} /> }, "", <></>);
		const processed = record<boolean>();
		const began = UserInputService.InputBegan.Connect((_, isProcessed) => processed.add(isProcessed));
		player.tap([800, 40]);
		player.tap([960, 40]);
		began.Disconnect();
		expect(processed.calls).toEqual([false, true]);
	});

	for (const [placement, outward] of [
		["top", -1],
		["bottom", 1],
	] as const) {
		for (const by of ["mouse", "touch"] as const) {
			it(`at the ${placement} leave on a flick to that edge by ${by}, and not on one away from it`, () => {
				show(["Sold"], { placement });
				const before = rectOf(gui("Toast"));
				const flick = (pixels: number) => {
					const from = gui("Title").AbsolutePosition.add(new Vector2(5, 5));
					player.drag(from, from.add(new Vector2(2, pixels)), { by, seconds: 0.05 });
					settle();
				};
				flick(-outward * 100);
				expect(rectOf(gui("Toast"))).toEqual(before);
				flick(outward * 30);
				expect([exists("Toast"), scrolled("Page")]).toEqual([false, 0]);
			});
		}
	}
});

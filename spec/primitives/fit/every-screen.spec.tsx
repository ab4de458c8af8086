import { createToaster, Dialog, Toast } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import {
	act,
	DESKTOP,
	find,
	forSeeds,
	PHONE,
	player,
	render,
	Seeded,
	setKeyboard,
	setReading,
	setScreen,
	setSignalBehavior,
	step,
} from "../../support";
import { gui } from "../kit";
import { Device, DEVICES, isInView, reach } from "../reach";
import { button, PAGE, rows, scrolled, Settings, SIDEWAYS, UPRIGHT, words } from "./scene";

const SCREENS = [UPRIGHT, SIDEWAYS, PHONE, { ...DESKTOP, width: 768, height: 1024 }, DESKTOP];
const SCALES = [0.5, 1, 1, 1.3, 1.75];
const SEEDS = 5;

/** A few long frames, which cost less than many short ones. */
function rest() {
	for (const _ of $range(1, 3)) step(0.4);
}

/** Chooses a screen and a reading of each unverified rule. A finger may have the keyboard up. */
function chooseWorld(random: Seeded, device: Device) {
	setScreen(random.pick(SCREENS));
	setKeyboard(device === "finger" && random.chance(0.4) ? 130 : false);
	for (const name of ["inputSinkStopsWheel", "navigationScrolls", "scriptSelectionScrolls"] as const) {
		setReading(name, random.chance(0.5));
	}
}

for (const device of DEVICES) {
	it(`lets a ${device} reach every button of a Dialog, on any screen and after a resize`, () => {
		forSeeds(SEEDS, (random) => {
			setSignalBehavior(random.pick(["immediate", "deferred"] as const));
			chooseWorld(random, device);
			player.pickUp(device === "finger" ? "touch" : device);
			const count = random.integer(0, 6);
			const { unmount } = render(
				<Settings scale={random.pick(SCALES)}>
					<Dialog.Description Text={words(random.pick([0, 20, 100]))} LayoutOrder={random.integer(0, 7)} />
					{rows(count, random.integer(24, 70))}
				</Settings>,
			);
			rest();
			expect(isInView(gui("Title"))).toBe(true);
			for (const index of $range(1, count)) expect(reach(button(`Row${index}`), device)).toBe(true);
			chooseWorld(random, device);
			rest();
			expect([reach(button("Close"), device), scrolled("Page")]).toEqual([true, 0]);
			unmount();
		});
	});

	it(`lets a ${device} reach every button of a stack of toasts, on any screen`, () => {
		forSeeds(SEEDS, (random) => {
			setSignalBehavior(random.pick(["immediate", "deferred"] as const));
			chooseWorld(random, device);
			const toaster = createToaster({ maxVisible: 4, duration: math.huge });
			const { unmount } = render(
				<>
					<uiscale Scale={random.pick(SCALES)} />
					{PAGE}
					<Toast.Viewport toaster={toaster} placement={random.pick(["top", "bottom-end"] as const)} />
				</>,
			);
			const ids = table.create(random.integer(1, 4), "").map(() => {
				const [title, description] = [words(random.pick([2, 60])), words(random.pick([2, 60]))];
				const action = { label: words(random.pick([2, 10])), onActivated: () => {} };
				return act(() => toaster.show({ title, description, action }));
			});
			// Either button dismisses its toast, so each toast is tried by one, the last first.
			while (!ids.isEmpty()) {
				rest();
				if (device === "gamepad")
					act(() => (GuiService.SelectedObject = find<GuiObject>("Close", find(ids[0]))));
				expect(reach(find<GuiButton>(random.pick(["Action", "Close"]), find(ids.pop()!)), device)).toBe(true);
			}
			expect(scrolled("Page")).toBe(0);
			unmount();
		});
	});
}

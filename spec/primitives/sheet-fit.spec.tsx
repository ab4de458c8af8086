import { Sheet } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { act, create, describeBothSignals, find, PHONE, player, render, setScreen, step } from "../support";
import { gui } from "./kit";
import { DEVICES, isInView, reach } from "./reach";
import { out, rest, rows, safeArea, setUp, SMALL, SMALL_WIDE } from "./sheet-kit";

describeBothSignals("a Sheet on a small screen", () => {
	it("keeps its snap point through a resize, and is never longer than the screen", () => {
		setScreen(SMALL);
		const { points } = setUp({ snapPoints: [0.5, 450] });
		expect(out()).toBe(safeArea().Height / 2);
		player.tap(gui("SheetHandle"));
		rest();
		for (const [screen, isCut] of [
			[SMALL_WIDE, true],
			[SMALL, false],
		] as const) {
			act(() => setScreen(screen));
			step();
			step();
			expect([out(), gui("SheetContent").AbsoluteSize.X]).toEqual([
				isCut ? safeArea().Height : 450,
				screen.width,
			]);
		}
		expect(points).toEqual([450]);
	});

	for (const device of DEVICES) {
		it(`lets a ${device} reach all of its rows at a low snap point`, () => {
			setScreen(SMALL_WIDE);
			setUp({ snapPoints: [0.4], children: rows(6) });
			const before = out();
			expect([reach(find("Row6"), device), out()]).toEqual([true, before]);
			// A finger that scrolls on past the top would close it.
			if (device !== "finger") expect(reach(find("Row1"), device)).toBe(true);
		});
	}

	for (const screen of [SMALL, SMALL_WIDE]) {
		it(`rises above the keyboard with its TextBox in view, at a width of ${screen.width}`, () => {
			setScreen(screen);
			const box = <textbox key="Box" Size={new UDim2(1, 0, 0, 36)} LayoutOrder={5} />;
			setUp({ snapPoints: [0.8], children: [...rows(1), box] });
			const before = out();
			player.tap(gui("Box"));
			rest();
			expect(["Box", "SheetHandle"].map((name) => isInView(gui(name)))).toEqual([true, true]);
			act(() => find<TextBox>("Box").ReleaseFocus());
			rest();
			expect(out()).toBe(before);
		});
	}

	it("keeps its content clear of a notch, and its background reaches the display's edge", () => {
		setScreen(PHONE);
		setUp({ side: "left" });
		expect([gui("SheetContent").AbsolutePosition.X, out("left")]).toEqual([0, 320]);
		expect(gui("Skirt").AbsolutePosition.X).toBeLessThan(0);
	});

	it("gives a child that fills it the room that shows, with nothing to scroll", () => {
		setScreen(SMALL);
		render(
			<Sheet.Root defaultOpen>
				<Sheet.Content snapPoints={[0.5]} children={<frame key="Fill" Size={UDim2.fromScale(1, 1)} />} />
			</Sheet.Root>,
		);
		rest();
		expect([gui("Fill").AbsoluteSize.Y, find<ScrollingFrame>("Scroller").CanvasSize]).toEqual([
			out() - 40,
			new UDim2(),
		]);
	});

	it("starts a gamepad at the top of a long text, and pages to the button below", () => {
		setScreen(SMALL);
		player.pickUp("gamepad");
		setUp({ children: [<Sheet.Description key="Text" Text={"Lorem ipsum. ".rep(150)} />, ...rows(1)] });
		expect([isInView(gui("Title")), reach(find("Row1"), "gamepad")]).toEqual([true, true]);
	});

	it("stays inside a container", () => {
		const size = { Position: UDim2.fromOffset(100, 100), Size: UDim2.fromOffset(300, 400) };
		setUp({ container: create("Frame", render(<></>).container, size), snapPoints: [0.5] });
		const { AbsolutePosition, AbsoluteSize } = gui("SheetContent");
		expect([AbsolutePosition, AbsoluteSize]).toEqual([new Vector2(100, 300), new Vector2(300, 200)]);
	});
});

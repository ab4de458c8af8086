import { expect, it } from "@rbxts/jest-globals";
import { UserInputService, Workspace } from "@rbxts/services";
import { createGui, describeBothSignals, player, rectOf } from "../support";
import { at, button, createLog, frame, screenGui } from "./scene";

const SIZE = new Vector2(400, 200);

describeBothSignals("GUIs that are not on the screen", () => {
	for (const kind of ["BillboardGui", "SurfaceGui", "PluginWidget"] as const) {
		it(`lay out from their own corner, and take the input that is aimed at them: ${kind}`, () => {
			const gui = createGui(kind, SIZE);
			const inside = button(gui, { Name: "Inside", Size: UDim2.fromScale(0.5, 0.5) });
			const onScreen = button(screenGui(), { Name: "Screen", ...at(0, 0, 200, 100) });
			expect(rectOf(inside)).toEqual([0, 0, 200, 100]);

			const log = createLog();
			for (const each of [inside, onScreen]) log.watch(each, "Activated");
			player.click([5, 5]);
			player.click(inside);
			player.tap([5, 5]);
			player.enter(undefined);
			player.click([5, 5]);
			expect(log.take()).toEqual([
				"Screen.Activated",
				"Inside.Activated",
				"Inside.Activated",
				"Screen.Activated",
			]);
		});
	}

	it("follow a change of size", () => {
		const [billboard, surface] = [createGui("BillboardGui"), createGui("SurfaceGui")];
		expect(rectOf(billboard)).toEqual([0, 0, 800, 600]);
		billboard.Size = UDim2.fromOffset(10, 20);
		surface.CanvasSize = SIZE;
		expect([rectOf(billboard), rectOf(surface)]).toEqual([
			[0, 0, 10, 20],
			[0, 0, 400, 200],
		]);
	});

	it("take no input where they clip, or outside PlayerGui", () => {
		const gui = createGui("SurfaceGui", SIZE);
		const wide = button(gui, at(0, 0, 500, 50));
		const log = createLog();
		log.watch(wide, "Activated");
		gui.ClipsDescendants = true;
		player.enter(gui);
		player.click([450, 10]);
		gui.Parent = Workspace;
		player.click(wide);
		gui.Destroy();
		expect(log.take()).toEqual([]);
	});

	it("keep a widget's input from UserInputService, and end a press only down to the button that took it", () => {
		const widget = createGui("PluginWidget");
		const beneath = frame(widget, { Name: "Beneath", ...at(0, 0, 800, 600) });
		const pressed = button(widget, { Name: "Pressed", ...at(0, 0, 50, 50) });
		const above = frame(widget, { Name: "Above", ...at(0, 0, 800, 600) });
		const log = createLog();
		log.watch(UserInputService, "InputBegan", "InputChanged", "InputEnded");
		player.press(pressed);
		player.move([300, 300]);
		for (const each of [beneath, pressed, above]) log.watch(each, "InputEnded");
		player.release();
		expect(log.take()).toEqual(["Above.InputEnded", "Pressed.InputEnded"]);
	});
});

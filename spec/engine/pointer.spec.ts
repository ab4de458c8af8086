import { expect, it } from "@rbxts/jest-globals";
import { GuiService, UserInputService } from "@rbxts/services";
import { create, describeBothSignals, leftovers, player, playerGui, setReading, step } from "../support";
import { at, button, createLog, frame, listen, screenGui } from "./scene";

const BUTTON = ["MouseButton1Down", "MouseButton1Up", "MouseButton1Click", "Activated", "InputBegan", "InputEnded"];

describeBothSignals("the mouse", () => {
	it("fires a click's events in the recorded order", () => {
		const log = createLog();
		player.move([5, 5]);
		log.watch(button(screenGui(), { Name: "b", ...at(0, 0, 9, 9) }), ...BUTTON);
		log.watch(UserInputService, "InputBegan");
		player.press();
		expect(log.take()).toEqual(["b.MouseButton1Down", "b.InputBegan", "UserInputService.InputBegan"]);
		player.release();
		expect(log.take()).toEqual(["b.MouseButton1Click", "b.MouseButton1Up", "b.Activated", "b.InputEnded"]);
	});

	it("presses through an Active Frame, and stops at the first button", () => {
		const log = createLog();
		player.move([5, 5]);
		const parent = frame(screenGui(), { Name: "parent", ...at(0, 0, 9, 9) });
		log.watch(parent, "InputBegan");
		log.watch(button(parent, { Name: "b", ...at(0, 0, 9, 9) }), "InputBegan");
		log.watch(frame(parent, { Name: "cover", Active: true, ...at(0, 0, 9, 9) }), "InputBegan");
		player.press();
		expect(log.take()).toEqual(["cover.InputBegan", "b.InputBegan"]);
	});

	it("counts as processed only over what is Active, and shares AbsolutePosition's space", () => {
		const panel = frame(screenGui({ IgnoreGuiInset: true }), at(10, 20, 10, 10));
		const seen = new Array<defined>();
		listen(UserInputService.InputBegan, (input, isProcessed) => seen.push([input.Position, isProcessed]));
		player.click(panel);
		panel.Active = true;
		player.click(panel);
		expect(seen).toEqual([false, true].map((isProcessed) => [new Vector3(15, -33, 0), isProcessed]));
		expect(UserInputService.GetMouseLocation()).toEqual(new Vector2(15, 25));
	});

	it("activates no button that is inactive, not interactable, or left before the release", () => {
		const log = createLog();
		const target = button(frame(screenGui()), at(0, 0, 9, 9));
		log.watch(target, "Activated");
		player.drag(target, [50, 50]);
		target.Active = false;
		player.click(target);
		target.Active = true;
		(target.Parent as Frame).Interactable = false;
		player.click(target);
		expect([log.take(), target.GuiState]).toEqual([[], Enum.GuiState.NonInteractable]);
	});

	it("activates the button that it is released on, unless another button or a TextBox took the press", () => {
		const log = createLog();
		const gui = screenGui();
		const target = button(gui, { Name: "b", ...at(0, 0, 9, 9) });
		log.watch(target, "Activated", "MouseButton1Click");
		player.drag(frame(gui, { Active: true, ...at(20, 0, 9, 9) }), target);
		player.drag([500, 500], target);
		expect(log.take()).toEqual(["b.Activated", "b.Activated"]);
		player.drag(button(gui, at(40, 0, 9, 9)), target);
		player.drag(create("TextBox", gui, at(60, 0, 9, 9)), target);
		expect(log.take()).toEqual([]);
	});

	it("activates a button that it left and came back to, but does not click it", () => {
		const log = createLog();
		const target = button(screenGui(), { Name: "b", ...at(0, 0, 9, 9) });
		log.watch(target, "Activated", "MouseButton1Click");
		player.press(target);
		player.move([50, 50]);
		player.release(target);
		expect(log.take()).toEqual(["b.Activated"]);
	});

	it("tells what it is released on of the end only if no button took the press", () => {
		const gui = screenGui();
		const page = frame(gui, { Name: "page", ...at(0, 0, 99, 99) });
		const [taker, plain] = [button(page, at(0, 0, 9, 9)), frame(gui, at(200, 0, 9, 9))];
		const ended = new Array<Instance>();
		for (const object of [page, taker, plain]) {
			listen(
				object.InputEnded,
				({ UserInputType }) => UserInputType.Name === "MouseButton1" && ended.push(object),
			);
		}
		player.drag(taker, page);
		expect(ended).toEqual([taker]);
		player.drag(plain, page);
		expect(ended).toEqual([taker, plain, page]);
	});

	it("hovers through everything, but only when it moves", () => {
		const log = createLog();
		player.move([5, 5]);
		const gui = screenGui();
		const low = frame(gui, { Name: "low", ...at(0, 0, 9, 9) });
		for (const object of [low, button(gui, { Name: "top", ...at(0, 0, 9, 9) })])
			log.watch(object, "MouseEnter", "MouseLeave");
		step();
		expect(log.take()).toEqual([]);
		player.move([6, 5]);
		expect([log.take(), low.GuiState]).toEqual([["top.MouseEnter", "low.MouseEnter"], Enum.GuiState.Hover]);
		player.move([60, 5]);
		expect(log.take()).toEqual(["top.MouseLeave", "low.MouseLeave"]);
	});

	it("stays in the centre while locked, until a Modal button is visible", () => {
		UserInputService.MouseBehavior = Enum.MouseBehavior.LockCenter;
		const modal = button(screenGui(), { Modal: true, Visible: false });
		player.move([5, 5]);
		expect(UserInputService.GetMouseLocation()).toEqual(new Vector2(960, 540));
		modal.Visible = true;
		player.move([5, 5]);
		expect([player.isMouseLocked(), UserInputService.GetMouseLocation()]).toEqual([false, new Vector2(5, 63)]);
	});

	it("gives the keyboard to a TextBox until Return", () => {
		const box = create("TextBox", screenGui(), at(0, 0, 9, 9));
		player.click(box);
		player.write("hi");
		player.push("Return");
		player.write("!");
		expect([box.Text, box.IsFocused()]).toEqual(["hi", false]);
	});
});

describeBothSignals("a finger", () => {
	it("hovers only while it is down, and activates before it clicks", () => {
		const log = createLog();
		const target = button(screenGui(), { Name: "b", ...at(0, 0, 9, 9) });
		log.watch(target, "MouseEnter", "MouseLeave", ...BUTTON);
		player.touch(target);
		expect(log.take()).toEqual(["b.MouseButton1Down", "b.MouseEnter", "b.InputBegan"]);
		player.lift();
		expect(log.take()).toEqual([
			"b.MouseButton1Up",
			"b.Activated",
			"b.MouseButton1Click",
			"b.MouseLeave",
			"b.InputEnded",
		]);
		expect(UserInputService.PreferredInput).toBe(Enum.PreferredInput.Touch);
	});

	it("has an InputObject that follows it, unlike a mouse button's", () => {
		const inputs = new Array<InputObject>();
		listen(UserInputService.InputBegan, (input) => inputs.push(input));
		player.press([1, 1]);
		player.move([30, 1]);
		player.touch([1, 1]);
		player.slide([30, 1]);
		expect(inputs.map(({ Position }) => Position.X)).toEqual([1, 30]);
	});

	it("passes an inactive button, and stops at an Active Frame", () => {
		const log = createLog();
		const gui = screenGui();
		log.watch(button(gui, { Name: "low", ...at(0, 0, 9, 9) }), "InputBegan", "Activated");
		log.watch(button(gui, { Name: "top", Active: false, ...at(0, 0, 9, 9) }), "Activated");
		player.tap([5, 5]);
		expect(log.take()).toEqual(["low.InputBegan", "low.Activated"]);
		frame(gui, { Active: true, ...at(0, 0, 9, 9) });
		player.tap([5, 5]);
		expect(log.take()).toEqual([]);
	});

	for (const [counts, activated] of [
		[true, "low"],
		[false, "top"],
	] as const) {
		it(`activates the ${activated} button if the top one turns inactive and midPressActiveCounts is ${counts}`, () => {
			setReading("midPressActiveCounts", counts);
			const log = createLog();
			const gui = screenGui();
			const buttons = ["low", "top"].map((Name) => button(gui, { Name, ...at(0, 0, 9, 9) }));
			for (const each of buttons) log.watch(each, "Activated");
			player.touch([5, 5]);
			buttons[1].Active = false;
			player.lift();
			expect(log.take()).toEqual([`${activated}.Activated`]);
		});
	}

	it("ends on what it slides off, begins on what it slides onto, and activates neither", () => {
		const gui = screenGui();
		const heard = new Array<string>();
		const [a, b] = ["a", "b"].map((Name, index) => button(gui, { Name, ...at(index * 20, 0, 9, 9) }));
		for (const each of [a, b]) {
			listen(each.InputBegan, (input) => heard.push(`${each.Name} began ${input.UserInputState.Name}`));
			listen(each.InputEnded, (input) => heard.push(`${each.Name} ended ${input.UserInputState.Name}`));
			listen(each.Activated, () => heard.push("activated"));
		}
		player.touch(a);
		player.slide(b);
		player.lift();
		expect(heard).toEqual(["a began Begin", "a ended Change", "b began Change", "b ended End"]);
	});

	it("leaves a button to the first finger on it", () => {
		const log = createLog();
		const target = button(screenGui(), { Name: "b", ...at(0, 0, 9, 9) });
		log.watch(target, "Activated");
		player.touch(target, 1);
		player.tap(target);
		expect(log.take()).toEqual([]);
		player.lift(1);
		expect(log.take()).toEqual(["b.Activated"]);
	});

	it("focuses a TextBox as it lifts, and takes the focus away before it is reported elsewhere", () => {
		const log = createLog();
		const gui = screenGui();
		const box = create("TextBox", gui, { Name: "box", ...at(0, 0, 9, 9) });
		player.touch(box);
		expect(box.IsFocused()).toBe(false);
		player.lift();
		log.watch(box, "FocusLost");
		log.watch(frame(gui, { Name: "page", ...at(20, 0, 9, 9) }), "InputBegan");
		log.watch(UserInputService, "InputBegan");
		player.touch([25, 5]);
		expect(log.take()).toEqual(["box.FocusLost", "page.InputBegan", "UserInputService.InputBegan"]);
	});
});

describeBothSignals("Roblox", () => {
	it("takes Escape for its menu, which then takes every press", () => {
		const log = createLog();
		const target = button(screenGui(), { Name: "b", ...at(0, 0, 9, 9) });
		log.watch(target, "Activated");
		log.watch(GuiService, "MenuOpened", "MenuClosed");
		player.push("Escape");
		player.click(target);
		player.push("ButtonB");
		player.click(target);
		expect(log.take()).toEqual(["GuiService.MenuOpened", "GuiService.MenuClosed", "b.Activated"]);
	});

	it("keeps only GUIs with ResetOnSpawn off through a respawn", () => {
		screenGui();
		const kept = screenGui({ ResetOnSpawn: false });
		player.respawn();
		expect(playerGui.GetChildren()).toEqual([kept]);
	});

	it("shows what is left over until it is destroyed", () => {
		const before = leftovers();
		const gui = screenGui();
		button(gui).Activated.Connect(() => {});
		expect([leftovers().instances.size(), leftovers().connections]).toEqual([2, ["TextButton.Activated"]]);
		gui.Destroy();
		expect(leftovers()).toEqual(before);
	});
});

import { expect, it } from "@rbxts/jest-globals";
import { ContextActionService, GamepadService, GuiService, UserInputService } from "@rbxts/services";
import { boundActions, create, describeBothSignals, player, setReading, step, takeWarnings } from "../support";
import { at, button, createLog, frame, listen, screenGui } from "./scene";

const selectedName = () => GuiService.SelectedObject?.Name;
const named = (parent: Instance, Name: string, x: number, y: number) => button(parent, { Name, ...at(x, y, 40, 20) });

function from(start: GuiObject, key: Enum.KeyCode["Name"]) {
	GuiService.SelectedObject = start;
	player.push(key);
	return selectedName();
}

describeBothSignals("the selection", () => {
	it("begins with ButtonSelect at the lowest SelectionOrder, and ends with it", () => {
		const gui = screenGui();
		named(gui, "first", 0, 0);
		named(gui, "preferred", 0, 50).SelectionOrder = -1;
		player.push("DPadDown");
		expect(selectedName()).toBeUndefined();
		player.push("ButtonSelect");
		expect(selectedName()).toBe("preferred");
		player.push("ButtonSelect");
		expect([selectedName(), UserInputService.GetLastInputType()]).toEqual([undefined, Enum.UserInputType.Gamepad1]);
	});

	it("is activated by ButtonA, which then reaches no action", () => {
		const log = createLog();
		const target = named(screenGui(), "b", 0, 0);
		log.watch(target, "InputBegan", "Activated");
		ContextActionService.BindAction("jump", () => error("jumped"), false, Enum.KeyCode.ButtonA);
		from(target, "ButtonA");
		expect(log.take()).toEqual(["b.InputBegan", "b.Activated"]);
	});

	it("prefers its own row, then the cone, and follows NextSelection", () => {
		const gui = screenGui();
		const start = named(gui, "start", 0, 100);
		const [row, steep] = [named(gui, "row", 900, 100), named(gui, "steep", 10, 160)];
		named(gui, "cone", 200, 200);
		expect(from(start, "DPadRight")).toBe("row");
		row.Visible = false;
		expect(from(start, "DPadRight")).toBe("cone");
		start.NextSelectionRight = steep;
		expect(from(start, "DPadRight")).toBe("steep");
		expect(from(start, "DPadUp")).toBe("start");
	});

	it("skips what is under a button but not what is under a Frame", () => {
		const gui = screenGui();
		const start = named(gui, "start", 0, 0);
		named(gui, "covered", 100, 0);
		frame(gui, { Active: true, ...at(90, 0, 99, 99) });
		expect(from(start, "DPadRight")).toBe("covered");
		button(gui, { Selectable: false, ...at(90, 0, 99, 99) });
		expect(from(start, "DPadRight")).toBe("start");
	});

	it("looks inside a group first, and leaves it unless told to stop", () => {
		const gui = screenGui();
		const group = frame(gui, { SelectionGroup: true });
		const [start, inside] = [named(group, "start", 0, 0), named(group, "inside", 300, 0)];
		named(gui, "near", 100, 0);
		named(gui, "far", 500, 0);
		expect([from(start, "DPadRight"), from(inside, "DPadRight")]).toEqual(["inside", "far"]);
		group.SelectionBehaviorRight = Enum.SelectionBehavior.Stop;
		expect(from(inside, "DPadRight")).toBe("inside");
	});

	it("reaches past a ScrollingFrame's window, and survives there", () => {
		const list = create("ScrollingFrame", screenGui(), at(0, 0, 100, 100));
		named(list, "below", 0, 1500);
		from(named(list, "start", 0, 0), "DPadDown");
		step();
		expect(selectedName()).toBe("below");
	});

	for (const reading of ["navigationScrolls", "scriptSelectionScrolls"] as const) {
		it(`scrolls a list just far enough under ${reading} alone`, () => {
			setReading(reading, true);
			const list = create("ScrollingFrame", screenGui(), {
				...at(0, 0, 100, 100),
				CanvasSize: UDim2.fromOffset(0, 900),
			});
			named(list, "last", 0, 600);
			GuiService.SelectedObject = named(list, "middle", 0, 300);
			const afterScript = list.CanvasPosition.Y;
			player.push("DPadDown");
			expect([afterScript, list.CanvasPosition.Y]).toEqual(
				reading === "navigationScrolls" ? [0, 520] : [220, 220],
			);
		});
	}

	it("moves once for each push of the stick", () => {
		const gui = screenGui();
		const column = ["a", "b", "c"].map((name, index) => named(gui, name, 0, index * 50));
		GuiService.SelectedObject = column[0];
		const heard = new Array<string>();
		listen(UserInputService.InputChanged, ({ KeyCode }) => heard.push(KeyCode.Name));
		const visited = [-0.5, -0.75, -1, 0, -1, 0, 1].map((y) => {
			player.tilt(0, y);
			return selectedName()!;
		});
		expect([visited.join(""), heard.size(), heard[0]]).toEqual(["abbbccb", 7, "Thumbstick1"]);
	});

	it("bubbles its change to ancestors", () => {
		const log = createLog();
		const gui = screenGui({ Name: "gui" });
		const [a, b] = [named(gui, "a", 0, 0), named(gui, "b", 100, 0)];
		GuiService.Select(gui);
		step();
		log.watch(a, "SelectionLost");
		log.watch(b, "SelectionGained");
		log.watch(gui, "SelectionChanged");
		player.push("DPadRight");
		expect(log.take()).toEqual(["a.SelectionLost", "b.SelectionGained", "gui.SelectionChanged"]);
	});

	it("is dropped when its object is hidden, unselectable, off screen or destroyed", () => {
		const changes: Array<(target: TextButton) => unknown> = [
			(target) => (target.Visible = false),
			(target) => (target.Selectable = false),
			(target) => (target.Position = UDim2.fromScale(2, 0)),
			(target) => target.Destroy(),
			(target) => (target.Active = false),
		];
		const holds = changes.map((change) => {
			const target = named(screenGui(), "b", 0, 0);
			GuiService.SelectedObject = target;
			change(target);
			step();
			return GuiService.SelectedObject === target;
		});
		expect(holds).toEqual([false, false, false, false, true]);
	});

	it("warns of an object that cannot hold it", () => {
		GuiService.SelectedObject = frame(screenGui());
		expect([selectedName(), takeWarnings()]).toEqual([undefined, [expect.stringContaining("invalid GuiObject")]]);
	});
});

describeBothSignals("the virtual cursor", () => {
	it("selects what it comes onto, and leaves a script's selection until it moves to something else", () => {
		const log = createLog();
		const gui = screenGui();
		const [a, b] = [named(gui, "a", 0, 0), named(gui, "b", 100, 0)];
		for (const each of [a, b]) log.watch(each, "Activated");
		player.setCursorMode(true);
		player.point(a);
		player.push("DPadRight");
		player.push("ButtonA");
		GuiService.SelectedObject = b;
		player.point([1, 1]);
		player.push("ButtonA");
		expect([GamepadService.GamepadCursorEnabled, log.take()]).toEqual([true, ["a.Activated", "b.Activated"]]);
		player.point([500, 500]);
		expect([selectedName(), UserInputService.PreferredInput]).toEqual([undefined, Enum.PreferredInput.Gamepad]);
	});

	it("is off at the start of a test", () => {
		expect(() => player.point([0, 0])).toThrow("setCursorMode");
	});
});

describeBothSignals("an action that is bound while something is selected", () => {
	function play(result: Enum.ContextActionResult, key: Enum.KeyCode["Name"]) {
		const gui = screenGui();
		named(gui, "next", 100, 0);
		GuiService.SelectedObject = named(gui, "start", 0, 0);
		const states = new Array<string>();
		const handler = (_: string, state: Enum.UserInputState) => {
			states.push(state.Name);
			return result;
		};
		ContextActionService.BindAction("adjust", handler, false, Enum.KeyCode[key]);
		if (key !== "Thumbstick1") player.push(key);
		else for (const x of [1, 0]) player.tilt(x, 0);
		gui.Enabled = false;
		return [states.join(), selectedName()];
	}
	const { Pass, Sink } = Enum.ContextActionResult;

	it("hears a direction first, and keeps the selection still by sinking it", () => {
		expect(play(Sink, "DPadRight")).toEqual(["Begin, End", "start"]);
		expect(play(Pass, "DPadRight")).toEqual(["Begin, End", "next"]);
		expect(play(Sink, "Thumbstick1")).toEqual(["Change, Change", "start"]);
	});

	it("hears no direction under the other reading", () => {
		setReading("actionsPrecedeNavigation", false);
		expect(play(Sink, "DPadRight")).toEqual(["", "next"]);
		expect(play(Sink, "Thumbstick1")).toEqual(["", "next"]);
	});

	it("hears ButtonY and the bumpers under both", () => {
		for (const holds of [true, false]) {
			setReading("actionsPrecedeNavigation", holds);
			for (const key of ["ButtonY", "ButtonL1", "ButtonR1"] as const) {
				expect(play(Sink, key)).toEqual(["Begin, End", "start"]);
			}
		}
	});
});

describeBothSignals("ContextActionService", () => {
	function bind(log: string[], name: string, priority: number, result: () => Enum.ContextActionResult | void) {
		const handler = (_: string, state: Enum.UserInputState) => {
			log.push(`${name} ${state.Name}`);
			return result();
		};
		ContextActionService.BindActionAtPriority(name, handler, false, priority, Enum.KeyCode.ButtonB);
	}
	const pass = () => Enum.ContextActionResult.Pass;

	it("runs by priority and then newest first, until one does not return Pass", () => {
		const log = new Array<string>();
		bind(log, "low", 1000, pass);
		bind(log, "high", 3000, pass);
		bind(log, "old", 2000, () => {});
		bind(log, "new", 2000, pass);
		listen(UserInputService.InputBegan, (_, isProcessed) => log.push(`processed ${isProcessed}`));
		player.keyDown("ButtonB");
		expect(log).toEqual(["high Begin", "new Begin", "old Begin", "processed true"]);
		expect(boundActions()).toEqual(["high", "new", "old", "low"]);
	});

	it("sinks when a handler yields", () => {
		const log = new Array<string>();
		bind(log, "low", 1000, pass);
		bind(log, "slow", 2000, () => (task.wait() > 0 ? pass() : undefined));
		player.keyDown("ButtonB");
		expect(log).toEqual(["slow Begin"]);
	});

	it("cancels an action that is overridden or unbound in mid-press", () => {
		const log = new Array<string>();
		bind(log, "old", 2000, pass);
		player.keyDown("ButtonB");
		bind(log, "new", 2000, () => {});
		player.keyUp("ButtonB");
		player.keyDown("ButtonB");
		ContextActionService.UnbindAction("new");
		ContextActionService.UnbindAction("unknown");
		expect(log).toEqual(["old Begin", "old Cancel", "new End", "new Begin", "new Cancel"]);
	});

	it("never hears Escape", () => {
		const log = new Array<string>();
		ContextActionService.BindAction("close", (name) => log.unshift(name) as never, false, Enum.KeyCode.Escape);
		player.push("Escape");
		expect([log, GuiService.MenuIsOpen]).toEqual([[], true]);
	});
});

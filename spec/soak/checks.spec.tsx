import { Layer } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React, { useEffect } from "@rbxts/react";
import { ContextActionService, GuiService, RunService } from "@rbxts/services";
import { seeded } from "../support/seeded";
import { checkUnmoved } from "./checks";
import { followHeap } from "./heap-trend";
import { at, find, playerGui, render } from "./kit";
import { measureHeap } from "./memory";
import { runRound } from "./round";
import { swipe, wheel } from "./scrolling";
import { OUTSIDE } from "./wind-down";
import { World } from "./world";

describe("the soak's checks", () => {
	const roundWith = (extra: React.Element) => () => runRound(1, { actions: 0, extra });

	function Effect({ run }: { run: () => unknown }) {
		useEffect(() => {
			run();
		}, []);
		return undefined;
	}

	it("find an unmounted instance that is still held", () => {
		const kept = new Array<Folder>();
		const keep = (folder?: Folder) => folder && kept.push(folder);
		expect(roundWith(<folder key="Leak" ref={keep} />)).toThrow("1 unmounted instances are still held: Leak");
		expect(kept).toHaveLength(1);
	});

	it("weigh what is kept, and not what was dropped", () => {
		const kept = new Array<buffer>();
		const before = measureHeap();
		for (const _ of $range(1, 5000)) buffer.create(1016);
		for (const _ of $range(1, 100)) kept.push(buffer.create(1016));
		const growth = measureHeap() - before;
		expect(math.abs(growth - kept.size())).toBeLessThan(10);
	});

	it("find a heap that grows from round to round", () => {
		const kept = new Array<buffer>();
		const checkHeap = followHeap(1);
		const play = (extra?: React.Element) => {
			// Jest puts mocks in place of these, and their record of calls would grow by about 180 KB a round.
			for (const mock of [os.clock, task.delay]) (mock as unknown as { mockClear: () => void }).mockClear();
			return checkHeap(runRound(1, { actions: 0, extra }).heap);
		};
		play();
		play();
		expect(() => play(<Effect run={() => kept.push(buffer.create(300 * 1024))} />)).toThrow("The heap has grown");
	});

	it("find a blocker that will not go", () => {
		expect(roundWith(<Layer modal />)).toThrow("the mouse cannot press the floor button");
	});

	it("find a bound action that outlives the game", () => {
		const bind = () => ContextActionService.BindAction("Leak", () => {}, false, Enum.KeyCode.ButtonX);
		expect(roundWith(<Effect run={bind} />)).toThrow("stuck bound action");
	});

	it("find an instance and a connection that outlive the game", () => {
		expect(roundWith(<Effect run={() => new Instance("ScreenGui", playerGui)} />)).toThrow("stuck instance");
		let connection: RBXScriptConnection | undefined;
		const connect = () => (connection = RunService.Heartbeat.Connect(() => {}));
		expect(roundWith(<Effect run={connect} />)).toThrow("stuck connection: RunService.Heartbeat");
		connection?.Disconnect();
	});

	for (const property of ["Active", "Interactable", "ScrollingEnabled"] as const) {
		it(`find that ${property} is left changed`, () => {
			const flip = (list: ScrollingFrame) => (list[property] = !list[property]);
			// The player's first move is the one that ends the round.
			const list = (
				<scrollingframe key="List" {...at(OUTSIDE.X - 20, OUTSIDE.Y - 20)} Event={{ MouseEnter: flip }} />
			);
			expect(roundWith(list)).toThrow(`stuck changed property: ${property} of`);
		});
	}

	it("find a list that the wheel or a finger scrolls beneath a blocker", () => {
		render(<scrollingframe key="Page" {...at(0, 0, 900, 900)} CanvasSize={UDim2.fromOffset(0, 9000)} />);
		render(<frame key="Backdrop" children={<textbutton key="Blocker" {...at(0, 0, 900, 900)} />} />);
		find<ScrollingFrame>("Page").CanvasPosition = new Vector2(0, 1000);
		for (const scroll of [wheel, swipe]) {
			expect(() => scroll(seeded(1), new World())).toThrow("The page scrolled beneath a modal");
		}
	});

	it("find a selection that has left the virtual cursor", () => {
		GuiService.SelectedObject = render(<textbutton key="Other" />).find<TextButton>("Other");
		expect(() => checkUnmoved(undefined)).toThrow("Other was selected under the virtual cursor");
	});

	it("find a warning that was not planted", () => {
		expect(roundWith(<Effect run={() => warn("Stray")} />)).toThrow("Unexpected output: Stray");
	});
});

import { MotionProvider, Sheet, Slider } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { advance, describeBothSignals, find, frameConnections, leftovers, player, setScreen, step } from "../support";
import { render, takeWarnings } from "../support";
import { at, exists, gui, record, selectByGamepad, selectedName } from "./kit";
import { out, pull, rest, rows, setUp } from "./sheet-kit";

const POINTS = [200, 400, 600];
const INWARD = { bottom: [0, -1], top: [0, 1], left: [1, 0], right: [-1, 0] } as const;

describeBothSignals("Sheet", () => {
	for (const [side, [x, y]] of pairs(INWARD)) {
		it(`slides in from the ${side}, is dragged to a snap point, and then out`, () => {
			const { points, opens } = setUp({ side, snapPoints: POINTS }, {});
			const before = leftovers();
			player.tap(gui("Open"));
			expect(out(side)).toBeLessThanOrEqual(0);
			rest();
			expect([out(side), frameConnections()]).toEqual([200, 0]);
			pull("SheetHandle", x * 160, y * 160);
			expect(out(side)).toBe(360);
			rest();
			expect([out(side), points]).toEqual([400, [400]]);
			pull("Row1", x * -320, y * -320);
			rest();
			expect([opens, leftovers()]).toEqual([[true, false], before]);
		});
	}

	it("is flicked past the nearest snap point, by the mouse too", () => {
		setUp({ snapPoints: POINTS });
		player.drag(gui("Title"), gui("Title").AbsolutePosition.add(new Vector2(300, -70)), { seconds: 0.05 });
		rest();
		expect(out()).toBeGreaterThan(200);
	});

	it("is as tall as its content, and follows that", () => {
		const { update } = setUp();
		const before = out();
		expect(before - (gui("Row2").AbsolutePosition.Y + 36 - gui("SheetContent").AbsolutePosition.Y)).toBe(20);
		update({ children: rows(4) });
		rest();
		expect(out()).toBe(before + 96);
	});

	it("springs back from a close that is vetoed or refused, and from a refused snap point", () => {
		const reasons = record<string>();
		const { opens, points, update } = setUp({ snapPoints: POINTS, snapPoint: 200 }, { open: true });
		for (const by of [180, -200]) {
			pull("SheetHandle", 0, by);
			rest();
			expect(out()).toBe(200);
		}
		update({ onDismiss: (event) => [reasons.add(event.reason), event.preventDefault()] });
		pull("SheetHandle", 0, 80, true);
		rest();
		expect([out(), opens, points, reasons.calls]).toEqual([200, [false], [400], ["drag"]]);
		update({ snapPoint: 600 });
		rest();
		expect(out()).toBe(600);
	});

	it("takes the drag over from a list that has come to its top", () => {
		const list = (
			<scrollingframe key="List" Size={UDim2.fromScale(1, 0)} CanvasSize={UDim2.fromOffset(0, 2000)}>
				<uiflexitem FlexMode="Fill" />
			</scrollingframe>
		);
		setUp({ snapPoints: POINTS, defaultSnapPoint: 600, children: list });
		pull("List", 0, -100);
		expect([find<ScrollingFrame>("List").CanvasPosition.Y > 50, out()]).toEqual([true, 600]);
		pull("List", 0, 330);
		rest();
		expect([find<ScrollingFrame>("List").CanvasPosition.Y, out()]).toEqual([0, 400]);
		expect(gui("List").AbsoluteSize.Y).toBeGreaterThan(300);
		expect(gui("List").AbsoluteSize.Y).toBeLessThan(400);
	});

	it("leaves a finger to a list that has room, also while all of its content scrolls", () => {
		const list = (
			<scrollingframe key="List" {...at(0, 0, 200, 90)} CanvasSize={UDim2.fromOffset(0, 900)} LayoutOrder={-1} />
		);
		setUp({ snapPoints: [200], children: [list, ...rows(9)] });
		find<ScrollingFrame>("List").CanvasPosition = new Vector2(0, 400);
		pull("List", 0, 70);
		expect([find<ScrollingFrame>("List").CanvasPosition.Y < 360, out()]).toEqual([true, 200]);
	});

	it("stays put while a slider in it is slid", () => {
		const values = record<number>();
		setUp({ snapPoints: POINTS, children: <Slider.Root key="Slider" onValueCommit={values.add} /> });
		player.drag(gui("Slider"), [1900, 100]);
		pull("Slider", -600, -40);
		rest();
		expect([values.calls, out()]).toEqual([[100, 0], 200]);
	});

	it("stays put under the mouse on a slider that was added later, and so hears the press in another order", () => {
		const values = record<number>();
		const { update } = setUp({ snapPoints: POINTS });
		update({ children: <Slider.Root key="Slider" onValueCommit={values.add} /> });
		player.drag(gui("Slider"), [1300, 100]);
		rest();
		expect([values.calls, out()]).toEqual([[100], 200]);
	});

	for (const [side, toHandle] of [
		["bottom", "DPadUp"],
		["top", "DPadDown"],
		["right", "DPadLeft"],
	] as const) {
		it(`selects its content once that is on screen, and steps by its Handle (${side})`, () => {
			const { points } = setUp({ side, snapPoints: POINTS, children: rows(1) }, {});
			selectByGamepad("Open");
			player.push("ButtonA");
			advance(0.6);
			expect(selectedName()).toBe("Row1");
			for (const key of [toHandle, toHandle, "ButtonA", toHandle, "ButtonA"] as const) {
				player.push(key);
				rest();
				expect(selectedName()).toBe("SheetHandle");
			}
			player.push("ButtonB");
			rest();
			expect([points, selectedName(), exists("SheetContent")]).toEqual([[400, 600, 200], "Open", false]);
		});
	}

	it("turns round when it is opened during its exit", () => {
		setUp({ snapPoints: POINTS });
		player.push("ButtonB");
		advance(0.05);
		const midway = out();
		player.click(gui("Open"));
		step();
		expect([midway < 190, math.abs(out() - midway) < 60]).toEqual([true, true]);
		rest();
		expect(out()).toBe(200);
	});

	for (const mode of ["reduced", "none"] as const) {
		it(`does not slide under the policy "${mode}", but is still dragged`, () => {
			setUp({ snapPoints: POINTS }, {}, ({ children }) => <MotionProvider mode={mode} children={children} />);
			selectByGamepad("Open");
			player.push("ButtonA");
			step();
			expect([out(), selectedName()]).toEqual([200, "Row1"]);
			pull("SheetHandle", 0, -170);
			expect(out()).toBe(400);
			pull("SheetHandle", 0, 350);
			rest();
			expect(exists("SheetContent")).toBe(false);
		});
	}

	it("keeps its last good snap points through NaN, and goes to the nearest of new ones", () => {
		const { update } = setUp({ snapPoints: POINTS });
		update({ snapPoints: [0 / 0, 300] });
		rest();
		expect([out(), takeWarnings().size()]).toEqual([200, 1]);
		update({ snapPoints: [700, 250] });
		rest();
		expect(out()).toBe(250);
	});

	it("wears the user's corner, and counts its pixels under a UIScale", () => {
		setScreen({ width: 1000, height: 1058 });
		const children = <uicorner CornerRadius={new UDim(0, 3)} />;
		setUp({ snapPoints: [0.25, 200], children }, undefined, (props) => (
			<frame>
				<uiscale Scale={2} />
				<>{props.children}</>
			</frame>
		));
		const corners = gui("SheetContent")
			.GetChildren()
			.filter((each) => each.IsA("UICorner"));
		expect([out(), corners.map((each) => each.CornerRadius.Offset)]).toEqual([250, [3]]);
		pull("SheetHandle", 0, -120);
		expect(out()).toBe(370);
		rest();
		expect(out()).toBe(400);
	});

	it("takes an instance of the user's, a Size and a transition", () => {
		const transition = { initial: { GroupTransparency: 1 }, reveal: { values: { GroupTransparency: 0 } } };
		render(
			<Sheet.Root defaultOpen>
				<Sheet.Content asChild side="left" Size={UDim2.fromOffset(250, 400)} transition={transition}>
					<imagelabel key="SheetContent">
						<frame key="Fill" Size={UDim2.fromScale(1, 1)} />
					</imagelabel>
				</Sheet.Content>
			</Sheet.Root>,
		);
		expect([out("left"), gui("SheetContent").ClassName]).toEqual([250, "ImageLabel"]);
		expect(gui("Fill").AbsoluteSize).toBe(new Vector2(250, 400));
	});
});

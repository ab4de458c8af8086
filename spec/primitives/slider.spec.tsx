import { createSliderThumbResponseRecipe, Dialog, MotionProvider, Slider } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { useState } from "@rbxts/react";
import { advance, describeBothSignals, find, frameConnections, leftovers, player, render } from "../support";
import { setReading, step, takeWarnings } from "../support";
import { at, exists, gui, record, selectByGamepad, selectedName, settle } from "./kit";

const NAN = 0 / 0;

function setUp(props: Slider.RootProps = {}, wrap = (slider: React.Element) => slider) {
	const [changes, commits] = [record<number>(), record<number>()];
	const scene = (more?: Slider.RootProps) =>
		wrap(
			<Slider.Root
				key="Slider"
				{...at(100, 100, 222, 44)}
				onValueChange={changes.add}
				onValueCommit={commits.add}
				{...props}
				{...more}
			/>,
		);
	const { rerender, unmount } = render(scene());
	const update = (more: Slider.RootProps) => rerender(scene(more));
	return { changes: changes.calls, commits: commits.calls, update, unmount };
}

function onTrack(x: number, y = 0.5) {
	const { AbsolutePosition, AbsoluteSize } = gui("Track");
	return AbsolutePosition.add(AbsoluteSize.mul(new Vector2(x, y)));
}
const thumb = () => gui("Thumb").AbsolutePosition.add(gui("Thumb").AbsoluteSize.div(2));
const shown = () => math.round(gui("Range").Size.X.Scale * 100);
const scrolled = () => find<ScrollingFrame>("List").CanvasPosition.Y;
const inList = (slider: React.Element) => (
	<scrollingframe key="List" {...at(0, 0, 400, 400)} CanvasSize={UDim2.fromOffset(0, 900)} children={slider} />
);
const VERTICAL = { orientation: "vertical", Size: UDim2.fromOffset(44, 222) } as const;

describeBothSignals("Slider", () => {
	it("draws its parts by itself, is a finger's size, and runs nothing at rest", () => {
		render(<Slider.Root key="Slider" defaultValue={25} />);
		expect([shown(), gui("Slider").AbsoluteSize.Y, frameConnections()]).toEqual([25, 44, 0]);
		expect(thumb().X).toBeCloseTo(onTrack(0.25).X);
	});

	for (const scale of [0.5, 1, 2.5]) {
		it(`stays under the mouse at a UIScale of ${scale}, and does not coast`, () => {
			const { changes, commits } = setUp({}, (slider) => (
				<frame children={[<uiscale key="Scale" Scale={scale} />, slider]} />
			));
			player.press(onTrack(0.3));
			expect(thumb().X).toBeCloseTo(onTrack(0.3).X, 1);
			player.move(onTrack(0.8, 40));
			expect([thumb().X - onTrack(0.8).X < 0.1, shown(), commits]).toEqual([true, 80, []]);
			player.release();
			settle();
			expect([changes, commits, shown(), frameConnections()]).toEqual([[30, 80], [80], 80, 0]);
		});
	}

	it("does not jump when the thumb is taken by its edge, and stops at the ends", () => {
		const { changes } = setUp({ defaultValue: 50 });
		player.press(thumb().add(new Vector2(8, 0)));
		for (const x of [0.64, 5, -0.4]) player.move(onTrack(x));
		expect(changes).toEqual([60, 100, 0]);
	});

	it("is set by a tap anywhere on its height, and glides there", () => {
		const { commits } = setUp();
		player.tap(onTrack(0.7).add(new Vector2(0, 20)));
		step();
		expect(shown()).toBeLessThan(70);
		settle();
		player.tap(thumb());
		expect([commits, shown()]).toEqual([[70], 70]);
	});

	it("lets a finger scroll a list, or slide it, but never both", () => {
		const { changes, commits } = setUp({}, inList);
		player.drag(onTrack(0.5), onTrack(0.52).sub(new Vector2(0, 60)), { by: "touch" });
		const before = scrolled();
		expect([changes, before > 30]).toEqual([[], true]);
		player.touch(onTrack(0.2));
		for (const point of [onTrack(0.25), onTrack(0.4, -4), onTrack(0.6, -9)]) player.slide(point);
		player.lift();
		expect([commits, scrolled()]).toEqual([[60], before]);
	});

	it("slides only by its thumb where a list scrolls the same way", () => {
		const { commits } = setUp(VERTICAL, inList);
		player.drag(thumb(), onTrack(0.5, 0.75), { by: "touch" });
		expect([commits, scrolled()]).toEqual([[25], 0]);
		player.drag(onTrack(0.5, 0.3), onTrack(0.5, 0), { by: "touch" });
		expect([commits, scrolled() > 30]).toEqual([[25], true]);
	});

	it("gives clean multiples of the step, from any min", () => {
		const { changes, update } = setUp({ min: 0, max: 1, step: 0.1 });
		player.click(onTrack(0.3));
		update({ min: 0.1, max: 0.7, step: 0.2 });
		player.click(onTrack(1));
		update({ min: -0.9, max: 0.9, step: 0.3 });
		player.click(onTrack(0.5));
		update({ min: 0, max: 10, step: 4 });
		player.click(onTrack(0.85));
		expect(changes.map(tostring)).toEqual(["0.3", "0.7", "0", "8"]);
	});

	it("has a hundred steps from 0 to 1 if it is given none", () => {
		const { changes } = setUp({ max: 1 });
		player.click(onTrack(0.57));
		expect(changes).toEqual([0.57]);
	});

	for (const actionsLead of [true, false]) {
		it(`steps by gamepad, and lets the other axis navigate (actions first: ${actionsLead})`, () => {
			setReading("actionsPrecedeNavigation", actionsLead);
			const { commits } = setUp({ defaultValue: 52, step: 5 }, (slider) => (
				<>
					{slider}
					<textbutton key="Beside" {...at(400, 100)} />
					<textbutton key="Below" {...at(160, 200)} />
				</>
			));
			selectByGamepad("Slider");
			player.push("DPadRight");
			player.tilt(-1, 0);
			advance(0.55);
			player.tilt(0, 0);
			player.push("DPadDown");
			expect([commits, selectedName()]).toEqual([[55, 40], "Below"]);
		});
	}

	it("crosses a long range within five seconds of holding, with one commit", () => {
		const { commits } = setUp({ ...VERTICAL, max: 10000 });
		selectByGamepad("Slider");
		player.keyDown("DPadUp");
		advance(5, 20);
		player.keyUp("DPadUp");
		expect(commits).toEqual([10000]);
		expect(thumb().Y).toBeCloseTo(onTrack(0.5, 0).Y, 1);
	});

	it("shows only what its owner allows", () => {
		function Capped() {
			const [value, setValue] = useState(10);
			return <Slider.Root value={value} onValueChange={(wanted) => setValue(math.min(wanted, 40))} />;
		}
		render(<Capped />);
		player.press(onTrack(0.9));
		expect(shown()).toBe(40);
		player.move(onTrack(0.2));
		expect(shown()).toBe(20);
	});

	it("commits a drag that is cut short, and then takes no input while disabled", () => {
		const { changes, commits, update } = setUp();
		player.press(onTrack(0.3));
		update({ disabled: true });
		player.move(onTrack(0.6));
		player.release();
		player.tap(onTrack(0.9));
		expect([changes, commits, gui("Slider").Interactable]).toEqual([[30], [30], false]);
		update({});
		player.tap(onTrack(0.9));
		expect(commits).toEqual([30, 90]);
	});

	it("keeps its last good value through NaN, and stands still with no range", () => {
		const { changes, update } = setUp({ value: 30 });
		update({ value: NAN, max: NAN, step: 0 });
		settle();
		expect([shown(), takeWarnings().size()]).toEqual([30, 3]);
		for (const max of [30, 5]) {
			update({ min: 30, max });
			player.click(onTrack(0.8));
		}
		settle();
		expect([shown(), changes]).toEqual([0, []]);
		expect(takeWarnings()).toEqual([expect.stringContaining("min is greater than max")]);
	});

	it("moves as it is told to, and lands at once under reduced motion", () => {
		const transition = createSliderThumbResponseRecipe(false, 3);
		const slow = setUp({ value: 0, transition });
		slow.update({ value: 100 });
		advance(0.5);
		expect([shown() > 5, shown() < 80]).toEqual([true, true]);
		slow.unmount();
		setUp({ value: 0 }, (slider) => <MotionProvider mode="reduced" children={slider} />).update({ value: 70 });
		expect(shown()).toBe(70);
	});

	it("keeps a dialog open when it is let go outside, and leaves nothing after an unmount in mid-drag", () => {
		render(<></>);
		const before = leftovers().connections;
		const { commits, unmount } = setUp({}, (slider) => (
			<Dialog.Root defaultOpen>
				<Dialog.Content children={slider} />
			</Dialog.Root>
		));
		settle();
		player.drag(onTrack(0.5), [1900, 20]);
		settle();
		expect(exists("Slider")).toBe(true);
		player.press(onTrack(0.4));
		unmount();
		step();
		expect([commits, leftovers().connections]).toEqual([[100, 40], before]);
	});
});

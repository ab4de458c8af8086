import { Switch } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { createRef } from "@rbxts/react";
import { advance, describeBothSignals, find, frameConnections, leftovers, PHONE, player, rectOf } from "../support";
import { render, setReducedMotion, setScreen, step } from "../support";
import { InDialog, rest } from "./controls-kit";
import { at, exists, gui, record, selectByGamepad, selectedName } from "./kit";
import { DEVICES, reach } from "./reach";

const PLACE = { Position: UDim2.fromOffset(100, 100) };

/** The pixels of track to the left and to the right of the thumb. */
function gaps() {
	const [[trackX, , trackWidth], [x, , width]] = [rectOf(gui("Track")), rectOf(gui("Thumb"))];
	return [math.round(x - trackX), math.round(trackX + trackWidth - x - width)];
}

describeBothSignals("a Switch", () => {
	for (const device of DEVICES) {
		it(`is flipped by ${device}, in a dialog on a phone`, () => {
			setScreen(PHONE);
			const { calls, add } = record<boolean>();
			render(<InDialog children={<Switch.Root key="Music" Text="Music" onCheckedChange={add} />} />);
			rest();
			expect(reach(find("Music"), device)).toBe(true);
			rest();
			expect([calls, gaps()]).toEqual([[true], [27, 3]]);
			reach(find("Music"), device);
			rest();
			expect([calls, gaps()]).toEqual([
				[true, false],
				[3, 27],
			]);
		});
	}

	it("starts in place, runs nothing at rest and leaves nothing behind", () => {
		const { rerender } = render(<></>);
		const before = leftovers();
		rerender(<Switch.Root key="Music" defaultChecked {...PLACE} />);
		expect([gaps(), frameConnections()]).toEqual([[27, 3], 0]);
		player.click(gui("Music"));
		rest();
		expect(frameConnections()).toBe(0);
		rerender(<></>);
		step();
		expect(leftovers()).toEqual(before);
	});

	it("takes a finger anywhere in 52 by 44 pixels, also beside its track", () => {
		const { calls, add } = record<boolean>();
		render(<Switch.Root key="Music" {...PLACE} onCheckedChange={add} />);
		player.tap([101, 101]);
		player.tap([151, 143]);
		expect([calls, math.round(gui("Track").AbsoluteSize.Y)]).toEqual([[true, false], 28]);
	});

	it("turns round in mid-slide, from where it is", () => {
		render(<Switch.Root key="Music" {...PLACE} />);
		player.click(gui("Music"));
		advance(0.06);
		const [left] = gaps();
		expect(left > 3 && left < 27).toBe(true);
		player.click(gui("Music"));
		expect(gaps()[0]).toBe(left);
		rest();
		expect(gaps()).toEqual([3, 27]);
	});

	it("only asks, when it is controlled", () => {
		const { calls, add } = record<boolean>();
		const { rerender } = render(<Switch.Root key="Music" checked={false} onCheckedChange={add} />);
		player.click(gui("Music"));
		rest();
		expect([calls, gaps()]).toEqual([[true], [3, 27]]);
		rerender(<Switch.Root key="Music" checked onCheckedChange={add} />);
		rest();
		expect([calls, gaps()]).toEqual([[true], [27, 3]]);
	});

	it("takes no input, is passed over and looks muted while it is disabled", () => {
		const { calls, add } = record<boolean>();
		const scene = (disabled: boolean) => (
			<>
				<textbutton key="Above" {...at(100, 40, 52, 30)} />
				<Switch.Root key="Music" defaultChecked disabled={disabled} onCheckedChange={add} {...PLACE} />
				<textbutton key="Below" {...at(100, 200, 52, 30)} />
			</>
		);
		const { rerender } = render(scene(true));
		const muted = gui("Track").BackgroundColor3;
		player.click(gui("Music"));
		player.tap(gui("Music"));
		selectByGamepad("Above");
		player.push("DPadDown");
		expect([calls, selectedName()]).toEqual([[], "Below"]);

		rerender(scene(false));
		expect(gui("Track").BackgroundColor3.B).toBeGreaterThan(muted.B);
		player.push("DPadUp");
		player.push("ButtonA");
		expect(calls).toEqual([false]);
	});
});

it("a Switch jumps under reduced motion, while its colour fades", () => {
	setReducedMotion(true);
	render(<Switch.Root key="Music" BackgroundColor3={new Color3(1, 0, 0)} />);
	player.click(gui("Music"));
	step();
	expect([gaps(), gui("Track").BackgroundColor3.R < 0.9]).toEqual([[27, 3], true]);
	rest();
	expect(gui("Track").BackgroundColor3).toBe(new Color3(1, 0, 0));
});

it("a Switch takes a thumb, a spring and an instance of your own", () => {
	const ref = createRef<TextButton>();
	render(
		<Switch.Root ref={ref} asChild transition={{ settle: { duration: 0 } }}>
			<imagebutton key="Track" {...at(0, 0, 100, 40)}>
				<Switch.Thumb key="Thumb" unstyled Size={UDim2.fromOffset(10, 10)} />
			</imagebutton>
		</Switch.Root>,
	);
	player.click(gui("Track"));
	step();
	expect([ref.current?.ClassName, gaps()]).toEqual(["ImageButton", [87, 3]]);
});

it("a Switch keeps its thumb when it is given only a modifier, which goes to its track", () => {
	render(<Switch.Root children={<uicorner key="Square" CornerRadius={new UDim()} />} />);
	expect([exists("Thumb"), gui("Track").FindFirstChildOfClass("UICorner")?.Name]).toEqual([true, "Square"]);
});

it("a Switch names a misplaced part and a wrong prop", () => {
	expect(() => render(<Switch.Thumb />)).toThrow("Switch.Thumb: it must be inside a Switch.Root");
	expect(() => render(<Switch.Root checked={1 as never} />)).toThrow("Switch.Root: checked must be a boolean");
});

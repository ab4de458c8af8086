import { Dialog, Layer, useResponseMotion } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import {
	act,
	advance,
	create,
	describeBothSignals,
	find,
	leftovers,
	linkStyles,
	player,
	render,
	setPreferredTransparency,
	setStylingAvailable,
} from "../support";
import { FadingPanel } from "./fade-kit";
import { at, Confirm, gui, settle } from "./kit";

const KEY = "BackgroundTransparency";
const shown = (name: string) => math.round((gui(name).GetStyled(KEY) as number) * 100);
const isWritten = (name: string) => gui(name).IsPropertyModified(KEY);

/** Renders into a ScreenGui that already has some rules. */
function renderStyled(rules: Record<string, number>, element: React.Element) {
	const view = render(<folder />);
	const sheet: Record<string, object> = {};
	for (const [name, value] of pairs(rules)) sheet[`#${name}`] = { [KEY]: value };
	const link = linkStyles(view.container, sheet);
	view.rerender(element);
	const setRule = (name: string, value: number) =>
		find<StyleRule>(`#${name}`, link.StyleSheet).SetProperty(KEY, value);
	return { ...view, link, setRule };
}

function Tile({ active }: { active: boolean }) {
	return <frame key="Tile" ref={useResponseMotion(active, { active: { [KEY]: 0.2 }, inactive: {} })} />;
}

describeBothSignals("under a style sheet", () => {
	it("an overlay keeps the game's theme, and follows a change of it", () => {
		const { container, link } = renderStyled(
			{ Card: 0.5 },
			<Confirm>
				<frame key="Card" />
			</Confirm>,
		);
		player.click(gui("Open"));
		settle();
		expect(shown("Card")).toBe(50);
		act(() => (link.StyleSheet = linkStyles(undefined, { "#Card": { [KEY]: 0.25 } }).StyleSheet));
		expect(shown("Card")).toBe(25);
		act(() => link.Destroy());
		expect(shown("Card")).toBe(0);
		act(() => linkStyles(container, { "#Card": { [KEY]: 1 } }));
		expect(shown("Card")).toBe(100);
	});

	it("an overlay that is opened from another keeps it too", () => {
		renderStyled(
			{ Card: 0.5 },
			<FadingPanel>
				<FadingPanel>
					<frame key="Card" />
				</FadingPanel>
			</FadingPanel>,
		);
		advance(1.1);
		expect(shown("Card")).toBe(50);
	});

	it("a press on a frame that a rule makes clear is outside its layer", () => {
		let count = 0;
		renderStyled(
			{ Clear: 1 },
			<Layer onDismiss={() => count++}>
				<frame key="Clear" {...at(0, 0)} />
			</Layer>,
		);
		player.click(gui("Clear"));
		expect(count).toBe(1);
	});

	it("a fade goes to the styled value, and hands the property back to the rule", () => {
		const { setRule } = renderStyled(
			{ Clear: 1, Half: 0.5, Written: 1 },
			<FadingPanel>
				<frame key="Clear" />
				<frame key="Half" />
				<frame key="Written" BackgroundTransparency={0.5} />
			</FadingPanel>,
		);
		const names = ["Clear", "Half", "Written"];
		advance(0.5);
		expect(names.map(shown)).toEqual([100, 75, 75]);
		advance(0.6);
		expect(names.map(isWritten)).toEqual([false, false, true]);
		setRule("Half", 0.25);
		expect(names.map(shown)).toEqual([100, 25, 50]);
	});

	it("a fade takes up a style that applies only after its first frame", () => {
		const { setRule } = renderStyled(
			{ Late: 0 },
			<FadingPanel>
				<frame key="Late" />
			</FadingPanel>,
		);
		setRule("Late", 1);
		advance(0.5);
		expect(shown("Late")).toBe(100);
	});

	it("an instance hook starts from the styled value, and hands the property back to the rule", () => {
		const { rerender, setRule } = renderStyled({ Tile: 1 }, <Tile active={false} />);
		rerender(<Tile active />);
		advance(1 / 60);
		expect(shown("Tile")).toBeGreaterThan(80);
		advance(1);
		expect(shown("Tile")).toBe(20);
		setRule("Tile", 0.6);
		rerender(<Tile active={false} />);
		advance(0.3);
		expect(shown("Tile")).toBeGreaterThan(50);
		expect(shown("Tile")).toBeLessThan(61);
		advance(1);
		expect([shown("Tile"), isWritten("Tile")]).toEqual([60, false]);
	});

	it("an instance hook that moves during a fade hands it back too", () => {
		const scene = (active: boolean) => (
			<FadingPanel>
				<Tile active={active} />
			</FadingPanel>
		);
		const { rerender } = renderStyled({ Tile: 0.5 }, scene(false));
		advance(0.2);
		rerender(scene(true));
		advance(0.1);
		rerender(scene(false));
		advance(2);
		expect([shown("Tile"), isWritten("Tile")]).toEqual([50, false]);
	});
});

describeBothSignals("in a client with no styling", () => {
	it("a fade and an instance hook go back to the written value", () => {
		setStylingAvailable(false);
		const scene = (active: boolean) => (
			<FadingPanel>
				<Tile active={active} />
			</FadingPanel>
		);
		const { rerender } = render(scene(false));
		advance(0.5);
		expect(gui("Tile")[KEY]).toBeCloseTo(0.5);
		rerender(scene(true));
		advance(1);
		expect(gui("Tile")[KEY]).toBeCloseTo(0.2);
		rerender(scene(false));
		advance(1);
		expect(gui("Tile")[KEY]).toBe(0);
	});
});

describeBothSignals("a panel's looks", () => {
	it("fade with their shadows, videos and input hints", () => {
		render(
			<FadingPanel>
				<canvasgroup key="Group" />
			</FadingPanel>,
		);
		const panel = gui("DialogContent");
		const [shadow, groupShadow] = [panel, gui("Group")].map((parent) =>
			create("UIShadow", parent, { Transparency: 0.5 }),
		);
		const [video, hint] = [create("VideoDisplay", panel), create("InputActionLabel", panel)];
		const read = () =>
			[
				shadow.Transparency,
				groupShadow.Transparency,
				video.VideoTransparency,
				hint.TextTransparency,
				hint.ImageTransparency,
			].map((value) => math.round(value * 100));
		advance(0.5);
		expect(read()).toEqual([75, 75, 50, 50, 50]);
		advance(0.6);
		expect(read()).toEqual([50, 50, 0, 0, 0]);
	});

	it("follow the player's preferred transparency, and leave what is clear alone", () => {
		setPreferredTransparency(0);
		render(<Confirm />);
		const before = leftovers();
		player.click(gui("Open"));
		settle();
		expect([shown("DialogOverlay"), shown("Title")]).toEqual([0, 100]);
		act(() => setPreferredTransparency(0.5));
		expect(shown("DialogOverlay")).toBe(25);
		player.click(gui("Close"));
		advance(1);
		expect(leftovers()).toEqual(before);
	});

	it("keep a transparency that the game gives, whatever the player prefers", () => {
		setPreferredTransparency(0);
		render(
			<Dialog.Root open>
				<Dialog.Overlay BackgroundTransparency={0.5} />
				<Dialog.Content />
			</Dialog.Root>,
		);
		settle();
		expect(shown("DialogOverlay")).toBe(50);
	});
});

import {
	createCanvasGroupRevealRecipe,
	createSurfaceRevealRecipe,
	Decay,
	Dialog,
	MotionProvider,
	Spring,
	Transition,
	Tween,
} from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { createBinding } from "@rbxts/react";
import { act, advance, describeBothSignals, find, player, rectOf, render, setReducedMotion, step } from "../support";
import { at, exists, gui, selectByGamepad, selectedName, settle } from "./kit";

const info = new TweenInfo(1, Enum.EasingStyle.Linear);

/** A second each way, at an even speed. */
const LINEAR: Transition = {
	initial: { GroupTransparency: 1, Position: UDim2.fromOffset(0, 100) },
	reveal: {
		values: { GroupTransparency: Tween({ target: 0, info }), Position: Tween({ target: new UDim2(), info }) },
	},
	exit: { values: { GroupTransparency: Tween({ target: 1, info }) } },
};

function Panel({ open = true, transition = LINEAR, children }: Dialog.RootProps & { transition?: Transition }) {
	return (
		<Dialog.Root open={open}>
			<Dialog.Content unstyled transition={transition} {...at(500, 500, 200, 200)}>
				{children}
			</Dialog.Content>
		</Dialog.Root>
	);
}

const background = (name = "DialogContent") => gui(name).BackgroundTransparency;

describeBothSignals("transitions", () => {
	it("fade text, strokes and images with the panel, and leave each as it was", () => {
		render(
			<Panel>
				<textlabel key="Text" TextTransparency={0.2} BackgroundTransparency={1}>
					<uistroke key="Stroke" />
				</textlabel>
				<imagelabel key="Image" ImageTransparency={0.5} />
			</Panel>,
		);
		const read = () =>
			[
				find<TextLabel>("Text").TextTransparency,
				background("Text"),
				find<UIStroke>("Stroke").Transparency,
				find<ImageLabel>("Image").ImageTransparency,
			].map((value) => math.round(value * 100));
		expect(read()).toEqual([100, 100, 100, 100]);
		advance(0.5);
		expect(read()).toEqual([60, 100, 50, 75]);
		advance(0.6);
		expect(read()).toEqual([20, 100, 0, 50]);
		expect([background(), gui("Text").FindFirstAncestorOfClass("CanvasGroup")]).toEqual([0]);
	});

	it("keep what the content writes during a fade, and fade what mounts during it", () => {
		const [bound, setBound] = createBinding(0);
		const scene = (transparency: number, isLate: boolean) => (
			<Panel>
				<frame key="Bound" BackgroundTransparency={bound} />
				<frame key="Rendered" BackgroundTransparency={transparency} />
				{isLate && <frame key="Late" />}
			</Panel>
		);
		const { rerender } = render(scene(0, false));
		act(() => setBound(1));
		advance(0.25);
		rerender(scene(0.5, true));
		expect(background("Late")).toBeCloseTo(0.75);
		advance(0.25);
		expect(background("Rendered")).toBeCloseTo(0.75);
		advance(1);
		expect(["Bound", "Rendered", "Late"].map((name) => background(name))).toEqual([1, 0.5, 0]);
	});

	it("multiply when one fading panel is inside another", () => {
		const { container } = render(undefined);
		render(
			<Dialog.Root open>
				<Dialog.Content asChild transition={LINEAR} container={container}>
					<frame key="Outer" />
				</Dialog.Content>
			</Dialog.Root>,
		);
		render(
			<Dialog.Root open>
				<Dialog.Content transition={LINEAR} container={gui("Outer")} />
			</Dialog.Root>,
		);
		advance(0.5);
		expect(background()).toBeCloseTo(0.75);
		advance(0.6);
		expect(background()).toBe(0);
	});

	it("fade a CanvasGroup of the user's as a group", () => {
		render(
			<Panel>
				<canvasgroup key="Group">
					<uistroke key="Stroke" />
					<frame key="Inside" />
				</canvasgroup>
			</Panel>,
		);
		advance(0.5);
		expect(find<CanvasGroup>("Group").GroupTransparency).toBeCloseTo(0.5);
		expect(find<UIStroke>("Stroke").Transparency).toBeCloseTo(0.5);
		expect(background("Inside")).toBe(0);
	});

	it("leave the selection, the keyboard and the scroll alone when they end", () => {
		render(
			<Panel>
				<textbox key="Name" {...at(0, 0)} />
				<scrollingframe key="List" {...at(0, 50, 100, 100)} CanvasSize={UDim2.fromOffset(0, 500)} />
			</Panel>,
		);
		advance(0.5);
		const [box, list] = [find<TextBox>("Name"), find<ScrollingFrame>("List")];
		player.click(box);
		selectByGamepad("Name");
		list.CanvasPosition = new Vector2(0, 80);
		advance(1);
		expect([box.IsFocused(), selectedName(), list.CanvasPosition.Y, find("List")]).toEqual([
			true,
			"Name",
			80,
			list,
		]);
	});

	it("turn round from where they are, on the same instance", () => {
		const { rerender } = render(<Panel />);
		advance(1.1);
		const panel = gui("DialogContent");
		rerender(<Panel open={false} />);
		advance(0.4);
		rerender(<Panel />);
		expect(background()).toBeCloseTo(0.4);
		advance(0.5);
		expect(background()).toBeCloseTo(0.2);
		advance(2);
		expect([gui("DialogContent"), background()]).toEqual([panel, 0]);
	});

	it("end when they open and close with no frame between, or have no motion", () => {
		for (const transition of [createCanvasGroupRevealRecipe(), {}]) {
			const { rerender } = render(<Panel transition={transition} />);
			rerender(<Panel open={false} transition={transition} />);
			settle();
			expect(exists("DialogContent")).toBe(false);
		}
	});

	it("do not restart for an inline recipe, and write the panel's own properties", () => {
		const scene = () => <Panel transition={createSurfaceRevealRecipe(40, 1)} children={<frame key="Inside" />} />;
		const { rerender } = render(scene());
		advance(0.25);
		rerender(scene());
		advance(0.25);
		expect(background()).toBeCloseTo(0.25);
		expect([rectOf(gui("DialogContent"))[1], background("Inside")]).toEqual([410, 0]);
	});

	it("take a spring and a Scale", () => {
		const reveal = { values: { Scale: Spring({ target: 1, speed: 20, damper: 0.4 }) } };
		render(<Panel transition={{ initial: { Scale: 0.5 }, reveal }} />);
		expect(gui("DialogContent").AbsoluteSize.X).toBe(100);
		advance(0.17);
		expect(gui("DialogContent").AbsoluteSize.X).toBeGreaterThan(220);
		advance(2);
		expect(gui("DialogContent").AbsoluteSize.X).toBe(200);
	});

	it("keep only the fades under reduced motion, and nothing under none", () => {
		setReducedMotion(true);
		const { unmount } = render(<Panel transition={{ ...LINEAR, initial: { ...LINEAR.initial, Scale: 0 } }} />);
		expect(rectOf(gui("DialogContent"))).toEqual([400, 400, 200, 200]);
		advance(0.5);
		expect(background()).toBeCloseTo(0.5);
		unmount();

		const { rerender } = render(<MotionProvider mode="none" children={<Panel />} />);
		expect(background()).toBe(0);
		rerender(<MotionProvider mode="none" children={<Panel open={false} />} />);
		step();
		expect(exists("DialogContent")).toBe(false);
	});

	it("select a gamepad's first button once the panel has slid on to the screen", () => {
		player.pickUp("gamepad");
		const transition = { initial: { Position: UDim2.fromScale(1, 0) } };
		render(<Panel transition={transition} children={<textbutton key="First" {...at(0, 0)} />} />);
		settle();
		expect(selectedName()).toBe("First");
	});

	it("reject a bad recipe while the dialog is still closed", () => {
		const attempt = (transition: unknown) => () =>
			render(<Panel open={false} transition={transition as Transition} />);
		expect(attempt({ enter: {} })).toThrow('Dialog.Content: unknown option "transition.enter"');
		expect(attempt({ initial: { Position: 4 } })).toThrow("transition.initial.Position must be a UDim2, but is 4");
		expect(attempt({ initial: { Scale: Spring({ target: 0 }) } })).toThrow("must be a plain value");
		expect(attempt({ exit: { values: { Scale: Decay({ velocity: 1 }) } } })).toThrow("needs a known end");
		expect(attempt({ initial: { ZIndex: 4 } })).toThrow('does not allow motion to write "ZIndex"');
		expect(attempt({ exit: { values: { Size: new UDim2() } } })).toThrow("has no value to start from");
		expect(attempt({ exit: { values: {}, intent: { duration: "1" } } })).toThrow("transition.exit.intent.duration");
		expect(attempt({ ...createSurfaceRevealRecipe(), initial: { Size: new UDim2() } })).toThrow(
			'the offset-wrapper contract does not allow motion to write "Size"',
		);
	});
});

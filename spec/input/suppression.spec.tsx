import { DragOptions, Snap, Tooltip, useDrag } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { createBinding } from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { at, gui, record, settle } from "../primitives/kit";
import { act, advance, createGui, describeBothSignals, find, player, render, setReading } from "../support";

function Card({ x = 0, children, onStart }: React.PropsWithChildren<DragOptions & { x?: number }>) {
	const drag = useDrag({ start: new Vector2(x, 200), onStart, onRelease: ({ offset }) => Snap({ target: offset }) });
	return <frame ref={drag.ref} Position={drag.position} Size={UDim2.fromOffset(100, 100)} children={children} />;
}

const list = (children: React.ReactNode, isEnabled = true) => (
	<scrollingframe
		key="List"
		{...at(0, 0, 400, 400)}
		CanvasSize={UDim2.fromOffset(0, 900)}
		ScrollingEnabled={isEnabled}
		children={children}
	/>
);
const isScrollable = () => find<ScrollingFrame>("List").ScrollingEnabled;

function grab(x: number, finger = 1) {
	player.touch([x, 250], finger);
	player.slide([x, 242], finger);
}

describeBothSignals("What a gesture turns off", () => {
	it("stays off until the last of two fingers has lifted", () => {
		render(list([<Card key="A" />, <Card key="B" x={200} />]));
		grab(50, 1);
		grab(250, 2);
		player.lift(1);
		for (const y of [220, 200, 150]) player.slide([250, y], 2);
		expect([isScrollable(), find<ScrollingFrame>("List").CanvasPosition.Y]).toEqual([false, 0]);
		player.lift(2);
		expect(isScrollable()).toBe(true);
	});

	it("stays off if a render locks the list during the drag", () => {
		const { rerender } = render(list(<Card />));
		grab(50);
		rerender(list(<Card />, false));
		player.lift(1);
		expect(isScrollable()).toBe(false);
	});

	for (const way of ["prop", "binding"]) {
		it(`stays off if a ${way} disables the button during a long press`, () => {
			const { calls, add } = record<Instance>();
			const [binding, setBinding] = createBinding(true);
			const slot = (isReady: boolean) => (
				<Tooltip.Root>
					<Tooltip.Trigger asChild>
						<textbutton
							key="Slot"
							{...at(100, 100)}
							Interactable={way === "prop" ? isReady : binding}
							Event={{ Activated: add }}
						/>
					</Tooltip.Trigger>
					<Tooltip.Content Text="Hint" />
				</Tooltip.Root>
			);
			const { rerender } = render(slot(true));
			player.touch(gui("Slot"));
			advance(0.6);
			act(() => setBinding(false));
			rerender(slot(false));
			player.lift();
			settle();
			player.tap(gui("Slot"));
			expect([gui("Slot").Interactable, calls.size()]).toEqual([false, 0]);
		});
	}

	for (const by of ["touch", "mouse"] as const) {
		for (const isButton of [true, false]) {
			it(`stays off until the ${by} lets go, though the game has ended the drag (on a button: ${isButton})`, () => {
				const { calls, add } = record<Instance>();
				function Row() {
					const drag = useDrag({
						onMove: ({ offset }) => offset.X > 30 && drag.play(Snap({ target: offset })),
					});
					const button = <textbutton {...at(isButton ? 0 : 100, 0, 300, 100)} Event={{ Activated: add }} />;
					return (
						<frame
							ref={drag.ref}
							Position={drag.position}
							Size={UDim2.fromOffset(400, 100)}
							children={button}
						/>
					);
				}
				render(<Row />);
				player.drag([50, 50], [250, 50], { by });
				expect(calls.size()).toBe(0);
				player.tap([250, 50]);
				expect(calls.size()).toBe(1);
			});
		}

		it(`keeps a drag of a plain frame by ${by} from activating the button around it`, () => {
			const { calls, add } = record<Instance>();
			render(<textbutton {...at(0, 0, 400, 400)} Event={{ Activated: add }} children={<Card />} />);
			player.drag([50, 250], [250, 250], { by });
			expect(calls.size()).toBe(0);
			player.tap([10, 10]);
			expect(calls.size()).toBe(1);
		});
	}

	for (const counts of [true, false]) {
		it(`keeps a mouse drag from activating the button that it ends on (${counts})`, () => {
			setReading("midPressActiveCounts", counts);
			const { calls, add } = record<Instance>();
			render(
				<>
					<textbutton {...at(300, 0, 400, 400)} Event={{ Activated: add }} />
					<Card />
				</>,
			);
			player.drag([50, 250], [450, 250]);
			expect(calls.size()).toBe(0);
		});
	}
});

describeBothSignals("A drag in a plugin widget", () => {
	it("ends if the button that it began on is unmounted", () => {
		const host = createGui("PluginWidget");
		const story = (hasGrip: boolean) => {
			const grip = <textbutton {...at(0, 0, 100, 100)} />;
			const card = <Card key="Card" children={hasGrip && grip} />;
			return createPortal(<frame Size={UDim2.fromScale(1, 1)} children={card} />, host);
		};
		const { rerender } = render(story(true));
		player.enter(host);
		player.press([50, 250]);
		player.move([150, 250]);
		rerender(story(false));
		player.release();
		advance(2);
		const { X } = find<Frame>("Card", host).AbsolutePosition;
		player.move([600, 250]);
		expect(find<Frame>("Card", host).AbsolutePosition.X).toBe(X);
	});
});

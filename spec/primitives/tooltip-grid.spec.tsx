import { Dialog, MotionProvider, Tooltip } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { advance, describeBothSignals, leftovers, player, rectOf, render } from "../support";
import { at, exists, gui, OUTSIDE, record, selectByGamepad, settle } from "./kit";

const Tip = Tooltip.forPayload<string>();

interface GridProps {
	names?: string[];
	payloads?: Record<string, string | undefined>;
	root?: Tooltip.RootProps;
	onRender?: (name: string) => void;
}

const Slot = React.forwardRef<TextButton, { name: string; x: number; onRender?: (name: string) => void }>(
	({ name, x, onRender }, ref) => {
		onRender?.(name);
		return <textbutton key={name} ref={ref} {...at(x, 300, 100, 40)} />;
	},
);

/** Slots 100 wide with gaps of 20, the first with its centre at 450. */
function Grid({ names = ["A", "B", "C"], payloads, root, onRender }: GridProps) {
	return (
		<Tip.Root delay={0} {...root}>
			{names.map((name, index) => (
				<Tip.Trigger key={name} asChild payload={payloads ? payloads[name] : name}>
					<Slot name={name} x={400 + index * 120} onRender={onRender} />
				</Tip.Trigger>
			))}
			<Tip.Content render={(payload) => payload} />
		</Tip.Root>
	);
}

const text = () => (exists("TooltipContent") ? (gui("TooltipContent") as TextLabel).Text : undefined);

function centre() {
	const [x, , width] = rectOf(gui("TooltipContent"));
	return x + width / 2;
}

const isAt = (x: number) => math.abs(centre() - x) <= 1;

const WAYS: Array<[string, () => void, () => void, () => void]> = [
	["the mouse", () => player.move(gui("A")), () => player.move(gui("B")), () => player.move(OUTSIDE)],
	["a gamepad", () => selectByGamepad("A"), () => player.push("DPadRight"), () => player.push("ButtonA")],
	["a long press", () => player.touch(gui("A")), () => player.slide(gui("B")), () => player.lift()],
];

describeBothSignals("One tooltip for many triggers", () => {
	for (const [way, enter, move, leave] of WAYS) {
		it(`glides its one panel to the next trigger for ${way}, and renders no trigger`, () => {
			const [renders, changes] = [record<string>(), record<boolean>()];
			const payloads = { A: "Axe", B: "A much longer bow" };
			render(<Grid payloads={payloads} onRender={renders.add} root={{ onOpenChange: changes.add }} />);
			const [before, mounts] = [leftovers(), [...renders.calls]];
			expect(new Set(mounts).size()).toBe(3);
			enter();
			advance(1);
			const panel = gui("TooltipContent");
			expect([text(), isAt(450)]).toEqual(["Axe", true]);
			move();
			// A new size is reported at the next layout.
			advance(0.001);
			expect([text(), isAt(450)]).toEqual([payloads.B, true]);
			advance(0.05);
			expect([centre() > 460, centre() < 560]).toEqual([true, true]);
			settle();
			expect([gui("TooltipContent") === panel, isAt(570)]).toEqual([true, true]);
			leave();
			settle();
			expect([text() ?? false, changes.calls, renders.calls]).toEqual([false, [true, false], mounts]);
			expect(leftovers()).toEqual(before);
		});
	}

	it("stays open across the gap between two triggers, and turns round in mid-glide with no jump", () => {
		const changes = record<boolean>();
		render(<Grid root={{ onOpenChange: changes.add }} />);
		player.move(gui("A"));
		settle();
		player.move([510, 320]);
		advance(0.05);
		player.move(gui("B"));
		advance(0.05);
		const midway = centre();
		player.move(gui("A"));
		expect(isAt(midway)).toBe(true);
		settle();
		expect([isAt(450), changes.calls]).toEqual([true, [true]]);
	});

	for (const mode of ["reduced", "none"] as const) {
		it(`jumps under the motion mode "${mode}"`, () => {
			render(
				<MotionProvider mode={mode}>
					<Grid />
				</MotionProvider>,
			);
			player.move(gui("A"));
			settle();
			player.move(gui("C"));
			expect(isAt(690)).toBe(true);
		});
	}

	it("shows a payload that changes, nothing for a trigger with none, and the last one through its exit", () => {
		const { rerender } = render(<Grid payloads={{ A: "3 left" }} />);
		player.move(gui("A"));
		rerender(<Grid payloads={{ A: "2 left", C: "Other" }} />);
		expect(text()).toBe("2 left");
		settle();
		player.move(gui("B"));
		expect(text()).toBe("2 left");
		settle();
		expect(text()).toBeUndefined();
		player.move(gui("C"));
		settle();
		expect([text(), isAt(690)]).toEqual(["Other", true]);
	});

	it("closes when the active trigger unmounts, even as another mounts, and opens for the rest", () => {
		const { rerender } = render(<Grid />);
		player.move(gui("B"));
		settle();
		rerender(<Grid names={["Z", "B", "C"]} />);
		settle();
		expect(text()).toBe("B");
		player.move([510, 320]);
		rerender(<Grid names={["Y"]} />);
		expect(text()).toBe("B");
		settle();
		expect(text()).toBeUndefined();
		player.move(gui("Y"));
		expect(text()).toBe("Y");
	});

	it("reports nothing after it has unmounted", () => {
		const changes = record<boolean>();
		const { unmount } = render(<Grid root={{ onOpenChange: changes.add }} />);
		player.move(gui("A"));
		player.move(OUTSIDE);
		unmount();
		settle();
		expect(changes.calls).toEqual([true]);
	});

	it("starts open on its first trigger, with a card of the user's", () => {
		render(
			<Tip.Root defaultOpen>
				<Tip.Trigger payload="First" {...at(400, 300)} />
				<Tip.Trigger payload="Second" {...at(600, 300)} />
				<Tip.Content asChild render={(name) => <frame key={name} Size={UDim2.fromOffset(80, 30)} />} />
			</Tip.Root>,
		);
		settle();
		expect(rectOf(gui("First"))).toEqual([410, 262, 80, 30]);
	});

	it("glides a card that has a key for each payload", () => {
		render(
			<Tip.Root delay={0}>
				<Tip.Trigger key="A" payload="First" {...at(400, 300)} />
				<Tip.Trigger key="B" payload="Second" {...at(600, 300)} />
				<Tip.Content asChild render={(name) => <frame key={name} Size={UDim2.fromOffset(80, 30)} />} />
			</Tip.Root>,
		);
		player.move(gui("A"));
		settle();
		player.move(gui("B"));
		expect(rectOf(gui("Second"))).toEqual([410, 262, 80, 30]);
		settle();
		expect(rectOf(gui("Second"))).toEqual([610, 262, 80, 30]);
	});

	it("waits for the next trigger to be scrolled into view", () => {
		render(
			<Tip.Root>
				<scrollingframe key="List" {...at(300, 300, 200, 90)} CanvasSize={UDim2.fromOffset(0, 400)}>
					<Tip.Trigger key="A" payload="A" {...at(0, 0)} />
					<Tip.Trigger key="B" payload="B" {...at(0, 300)} />
				</scrollingframe>
				<Tip.Content render={(name) => name} />
			</Tip.Root>,
		);
		for (const name of ["A", "B"]) {
			selectByGamepad(name);
			settle();
		}
		(gui("List") as ScrollingFrame).CanvasPosition = new Vector2(0, 280);
		settle();
		expect(text()).toBe("B");
	});

	it("follows a gamepad down a scrolling list in a dialog", () => {
		const names = ["A", "B", "C", "D", "E"];
		render(
			<Dialog.Root defaultOpen>
				<Dialog.Content>
					<Tip.Root>
						<scrollingframe
							Size={UDim2.fromOffset(200, 90)}
							CanvasSize={UDim2.fromOffset(0, 250)}
							Selectable={false}
						>
							{names.map((name, index) => (
								<Tip.Trigger key={name} payload={name} {...at(0, index * 50)} />
							))}
						</scrollingframe>
						<Tip.Content render={(name) => name} />
					</Tip.Root>
				</Dialog.Content>
			</Dialog.Root>,
		);
		settle();
		selectByGamepad("A");
		const seen = names.map(() => {
			settle();
			const shown = text() ?? "";
			player.push("DPadDown");
			return shown;
		});
		expect(seen).toEqual(names);
	});

	it("rejects a render that is no function while it is still closed", () => {
		expect(() =>
			render(
				<Tip.Root>
					<Tip.Content render={"Sword" as never} />
				</Tip.Root>,
			),
		).toThrow("Tooltip.Content: render must be a function");
	});
});

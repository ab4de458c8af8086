import { Floating, Popover, Tooltip } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { createBinding } from "@rbxts/react";
import { Workspace } from "@rbxts/services";
import {
	act,
	advance,
	create,
	createGui,
	describeBothSignals,
	frameConnections,
	leftovers,
	player,
	rectOf,
	render,
	setScreen,
	step,
	takeWarnings,
} from "../support";
import { at, exists, gui, record, selectedName, settle } from "./kit";

type Placing = Pick<Popover.ContentProps, "anchor" | "container" | "middleware" | "sideOffset" | "collisionPadding">;
type SceneProps = Placing & { open?: boolean; onOpenChange?: (open: boolean) => void; trigger?: object | false };

const NAN = 0 / 0;
const PANEL = { placement: "bottom", Size: UDim2.fromOffset(200, 100), BackgroundTransparency: 0 } as const;

function createScene({ Root, Trigger, Content }: typeof Popover) {
	return (props: SceneProps) => {
		const {
			open = true,
			onOpenChange,
			trigger,
			anchor,
			container,
			middleware,
			sideOffset,
			collisionPadding,
		} = props;
		return (
			<Root open={open} onOpenChange={onOpenChange}>
				{trigger && <Trigger key="Trigger" {...trigger} />}
				<Content {...PANEL} {...{ anchor, container, middleware, sideOffset, collisionPadding }} />
			</Root>
		);
	};
}

const PopoverScene = createScene(Popover);
const TooltipScene = createScene(Tooltip as never);

for (const [family, Scene] of [
	["Popover", PopoverScene],
	["Tooltip", TooltipScene],
] as const) {
	const name = `${family}Content`;
	const corner = () => [rectOf(gui(name))[0], rectOf(gui(name))[1]];
	const isShown = () => (gui(name).FindFirstAncestor("Placement") as Frame).Visible && corner()[0] > -1000;

	describeBothSignals(`${family}'s anchor`, () => {
		it("may be a point, with no trigger, and nothing runs while that rests", () => {
			const { rerender } = render(<Scene anchor={new Vector2(500, 300)} />);
			settle();
			expect([corner(), frameConnections()]).toEqual([[400, 308], 0]);
			rerender(<Scene anchor={Vector2.zero} />);
			expect([corner(), isShown()]).toEqual([[8, 8], true]);
		});

		it("may be a binding, which hides the panel while it holds nothing or NaN", () => {
			const before = leftovers();
			const [point, setPoint] = createBinding<Vector2 | undefined>(new Vector2(500, 300));
			const { unmount } = render(<Scene anchor={point} />);
			settle();
			for (const bad of [false, new Vector2(NAN, 0)] as const) {
				act(() => setPoint(bad || undefined));
				expect(isShown()).toBe(false);
				act(() => setPoint(new Vector2(600, 400)));
				expect([corner(), isShown(), frameConnections()]).toEqual([[500, 408], true, 0]);
			}
			unmount();
			step();
			expect([takeWarnings().size(), leftovers()]).toEqual([1, before]);
		});

		it("may be any GuiObject, which wins over the trigger", () => {
			const anchor = create("Frame", render(undefined).container, at(800, 500));
			render(<Scene anchor={anchor} trigger={at(100, 100)} />);
			settle();
			expect(corner()).toEqual([750, 548]);
		});

		it("may be a part, which is followed, and waited for while it is behind the camera or out of view", () => {
			Workspace.CurrentCamera!.CFrame = new CFrame();
			const changes = record<boolean>();
			const part = create("Part", Workspace, { Position: new Vector3(0, 0, -10) });
			const { unmount } = render(<Scene anchor={Floating.worldReference(part)} onOpenChange={changes.add} />);
			settle();
			expect(corner()).toEqual([860, 490]);
			for (const away of [new Vector3(0, 0, 10), new Vector3(500, 0, -10), Vector3.zero]) {
				part.Position = away;
				step();
				expect(isShown()).toBe(false);
				part.Position = new Vector3(1, 0, -10);
				step();
				expect([isShown(), corner()]).toEqual([true, [937, 490]]);
			}
			part.Destroy();
			step();
			expect([isShown(), changes.calls]).toEqual([false, []]);
			unmount();
			expect(frameConnections()).toBe(0);
		});

		it("keeps the panel in view when a resize leaves its point off screen", () => {
			render(<Scene anchor={new Vector2(1500, 900)} />);
			setScreen({ width: 800, height: 600, topbarHeight: 0 });
			settle();
			expect([isShown(), corner()]).toEqual([true, [592, 492]]);
		});

		const closings: [string, SceneProps, SceneProps][] = [
			["moves to 0, 0", { trigger: at(450, 260) }, { trigger: at(0, 0) }],
			["is another point", { anchor: new Vector2(500, 300) }, { anchor: Vector2.zero }],
			["is NaN", { anchor: new Vector2(500, 300) }, { anchor: new Vector2(NAN, NAN) }],
			["falls back to the trigger", { anchor: new Vector2(500, 300), trigger: at(0, 0) }, { trigger: at(0, 0) }],
		];
		for (const [title, open, closed] of closings) {
			it(`leaves from where it was when its anchor ${title} in the render that closes it`, () => {
				const { rerender } = render(<Scene {...open} />);
				settle();
				rerender(<Scene {...closed} open={false} />);
				let frames = 0;
				for (; exists(name); frames++, step()) {
					expect([corner()[0], math.abs(corner()[1] - 308) <= 10, isShown()]).toEqual([400, true, true]);
				}
				expect(frames).toBeGreaterThan(2);
			});
		}

		it("goes to the new anchor when it opens again in mid-exit", () => {
			const { rerender } = render(<Scene anchor={new Vector2(500, 300)} />);
			settle();
			rerender(<Scene anchor={Vector2.zero} open={false} />);
			step();
			rerender(<Scene anchor={new Vector2(700, 300)} />);
			settle();
			expect(corner()).toEqual([600, 308]);
		});

		it("keeps the default middleware when a function adds to them", () => {
			const nudge: Floating.Middleware = { name: "nudge", fn: ({ y }) => ({ y: y - 1 }) };
			render(<Scene anchor={new Vector2(0, 300)} middleware={(defaults) => [...defaults, nudge]} />);
			settle();
			expect(corner()).toEqual([8, 307]);
		});

		it("keeps its last good offset in place of NaN, and still follows", () => {
			const { rerender } = render(<Scene anchor={new Vector2(500, 300)} sideOffset={20} />);
			settle();
			rerender(<Scene anchor={new Vector2(600, 300)} sideOffset={NAN} collisionPadding={{ top: NAN }} />);
			expect([corner(), takeWarnings().size()]).toEqual([[500, 320], 2]);
		});

		for (const bad of [0, math.huge, NAN]) {
			it(`comes through an ancestor's UIScale of ${bad}, from the start or later`, () => {
				const scene = (scale: number) => (
					<frame>
						<uiscale Scale={scale} />
						<Scene trigger={at(450, 260)} />
					</frame>
				);
				const { rerender } = render(scene(bad));
				for (const scale of [1, bad, 1]) {
					advance(0.1);
					rerender(scene(scale));
				}
				settle();
				expect([corner(), isShown()]).toEqual([[400, 308], true]);
				expect(takeWarnings().size()).toBeLessThanOrEqual(bad === bad ? 0 : 2);
			});
		}

		it("is hidden, with one warning, while its container and its anchor share no coordinates", () => {
			const { container } = render(undefined);
			const anchor = create("Frame", createGui("SurfaceGui"), at(450, 260));
			render(<Scene anchor={anchor} container={container} />);
			settle();
			expect([isShown(), takeWarnings().size()]).toEqual([false, 1]);
			act(() => (anchor.Parent = container));
			settle();
			expect([isShown(), corner()]).toEqual([true, [400, 308]]);
		});

		it("names an anchor or a middleware of the wrong type", () => {
			expect(() => render(<Scene anchor={Vector3.zero as never} />)).toThrow(
				`${family}.Content: anchor must be a Vector2, a binding of one, a virtual reference or a GuiObject`,
			);
			expect(() => render(<Scene middleware={() => 5 as never} />)).toThrow("the result of middleware must be");
		});
	});
}

describeBothSignals("A virtual anchor", () => {
	it("makes a modal Popover block nothing and hold no selection while it is hidden", () => {
		const presses = record<Instance>();
		const [point, setPoint] = createBinding<Vector2 | undefined>(new Vector2(500, 300));
		player.pickUp("gamepad");
		render(
			<Popover.Root open modal>
				<textbutton key="Beneath" {...at(100, 100)} Event={{ Activated: presses.add }} />
				<Popover.Content anchor={point}>
					<Popover.Close key="Close" />
				</Popover.Content>
			</Popover.Root>,
		);
		settle();
		act(() => setPoint(undefined));
		step();
		expect(selectedName()).never.toBe("Close");
		act(() => setPoint(new Vector2(500, 300)));
		step();
		expect(selectedName()).toBe("Close");
		player.click(gui("Beneath"));
		expect(presses.calls.size()).toBe(0);
		act(() => setPoint(undefined));
		player.click(gui("Beneath"));
		expect(presses.calls.size()).toBe(1);
	});

	for (const trigger of [false, { Visible: false }] as const) {
		it(`does not keep a Tooltip open once its trigger is ${trigger ? "hidden" : "unmounted"}`, () => {
			const changes = record<boolean>();
			const shared = { anchor: new Vector2(500, 300), onOpenChange: changes.add };
			const { rerender } = render(<TooltipScene {...shared} trigger={at(0, 0)} />);
			settle();
			rerender(<TooltipScene {...shared} trigger={trigger} />);
			advance(0.1);
			expect(changes.calls[0]).toBe(false);
		});
	}
});

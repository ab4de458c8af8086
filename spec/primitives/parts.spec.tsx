import { Dialog, Popover, Tooltip } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React, { createElement, createRef } from "@rbxts/react";
import { find, loadAsServer, player, rectOf, render, takeErrors } from "../support";
import { at, Confirm, exists, gui, OUTSIDE, record, settle } from "./kit";

const childClasses = (name: string) =>
	find(name)
		.GetChildren()
		.map(({ ClassName }) => ClassName)
		.sort();

describe("the parts of a primitive", () => {
	it("throw outside their Root, naming both", () => {
		for (const [family, parts] of pairs({ Dialog, Popover, Tooltip })) {
			for (const [name, part] of parts as unknown as Map<string, React.FunctionComponent>) {
				if (["Root", "Provider", "Host", "forPayload"].includes(name)) continue;
				expect(() => render(createElement(part))).toThrow(
					`${family}.${name}: it must be inside a ${family}.Root`,
				);
			}
		}
		expect(() => render(<Popover.Root children={<Popover.Arrow />} />)).toThrow("inside a Popover.Content");
	});

	it("name a bad prop", () => {
		const bad = "yes" as never;
		expect(() => render(<Dialog.Root open={bad} />)).toThrow('Dialog.Root: open must be a boolean, but is "yes"');
		expect(() => render(<Tooltip.Provider delay={bad} />)).toThrow("Tooltip.Provider: delay must be");
		expect(() => render(<Popover.Root children={<Popover.Content placement={bad} />} />)).toThrow(
			"Popover.Content: placement must be one of",
		);
		expect(() => render(<Dialog.Root children={<Dialog.Trigger asChild />} />)).toThrow(
			"Dialog.Trigger: asChild needs exactly one child element, but there are 0",
		);
	});

	it("give an asChild child their props, refs and handlers, the user's first", () => {
		const calls = record<string>();
		const [outer, inner] = [createRef<TextButton>(), createRef<ImageButton>()];
		render(
			<Dialog.Root onOpenChange={() => calls.add("change")}>
				<Dialog.Trigger
					asChild
					ref={outer}
					ZIndex={3}
					LayoutOrder={1}
					Event={{ Activated: () => calls.add("part") }}
				>
					<imagebutton
						key="Icon"
						ref={inner}
						{...at(0, 0)}
						LayoutOrder={2}
						Event={{ Activated: () => calls.add("child") }}
					>
						<uiscale />
					</imagebutton>
				</Dialog.Trigger>
			</Dialog.Root>,
		);
		const icon = gui("Icon");
		player.click(icon);
		expect(calls.calls).toEqual(["child", "part", "change"]);
		expect([outer.current!, inner.current!, icon.ZIndex, icon.LayoutOrder]).toEqual([icon, icon, 3, 2]);
		expect(childClasses("Icon")).toEqual(["UIScale"]);
	});

	it("stack on one instance", () => {
		render(
			<Dialog.Root>
				<Tooltip.Root delay={0}>
					<Tooltip.Trigger asChild>
						<Dialog.Trigger key="Both" {...at(400, 300)} />
					</Tooltip.Trigger>
					<Tooltip.Content Text="Sell" />
				</Tooltip.Root>
				<Dialog.Content />
			</Dialog.Root>,
		);
		player.move(gui("Both"));
		expect(exists("TooltipContent")).toBe(true);
		player.click(gui("Both"));
		settle();
		expect([exists("TooltipContent"), exists("DialogContent")]).toEqual([false, true]);
	});

	it("work with children keyed by name and Luau's event keys", () => {
		const e = createElement as (component: unknown, props?: object, children?: object) => React.Element;
		const { Event } = React as unknown as { Event: Record<string, string> };
		const calls = record<string>();
		const onPress = { [Event.Activated]: () => calls.add("press"), Text: "Open" };
		render(
			e(
				Dialog.Root,
				{ onOpenChange: () => calls.add("change") },
				{
					Open: e(Dialog.Trigger, onPress),
					Dim: e(Dialog.Overlay),
					Panel: e(Dialog.Content, undefined, {
						Cancel: e(Dialog.Close, { asChild: true }, { Cross: e("ImageButton", at(0, 0)) }),
						Body: e(Dialog.Description, { Text: "Really?" }),
						Heading: e(Dialog.Title, { Text: "Sell" }),
					}),
				},
			),
		);
		player.click(gui("Open"));
		settle();
		const [heading, body, cross] = ["Heading", "Body", "Cross"].map((name) => rectOf(gui(name))[1]);
		expect([heading < body, body < cross, exists("DialogOverlay")]).toEqual([true, true, true]);
		player.click(gui("Cross"));
		expect(calls.calls).toEqual(["press", "change", "change"]);
	});

	it("drop a default modifier for the user's own, and all of them when unstyled", () => {
		render(
			<Dialog.Root defaultOpen>
				<Dialog.Trigger key="Bare" unstyled />
				<Dialog.Content>
					<uigridlayout />
					<uicorner key="Mine" />
				</Dialog.Content>
			</Dialog.Root>,
		);
		expect(childClasses("DialogContent")).toEqual([
			"UICorner",
			"UIGridLayout",
			"UIPadding",
			"UISizeConstraint",
			"UIStroke",
		]);
		expect([exists("Mine"), childClasses("Bare")]).toEqual([true, []]);
	});

	it("lighten a button under the mouse and darken it under a press, in the user's colour", () => {
		const color = new Color3(0.5, 0.25, 0.25);
		render(<Popover.Root children={<Popover.Trigger key="Open" {...at(0, 0)} BackgroundColor3={color} />} />);
		const redAfter = (action: () => void) => {
			action();
			settle();
			return gui("Open").BackgroundColor3.R;
		};
		expect(redAfter(() => player.move(gui("Open")))).toBeCloseTo(0.55);
		expect(redAfter(() => player.press())).toBeCloseTo(0.4);
		expect(redAfter(() => player.release(OUTSIDE))).toBe(0.5);
	});

	it("stay mounted when an onOpenChange throws, also for a close that nobody pressed for", () => {
		const scene = (open: boolean) => (
			<Confirm root={{ open }}>
				<Popover.Root defaultOpen onOpenChange={() => error("Oops")} />
			</Confirm>
		);
		const { rerender } = render(scene(true));
		rerender(scene(false));
		settle();
		expect(takeErrors()).toEqual([expect.stringContaining("Oops")]);
		expect([exists("Open"), exists("DialogContent")]).toEqual([true, false]);
	});

	it("load on a server", () => {
		expect(typeOf(loadAsServer().Dialog.Root)).toBe("function");
	});
});

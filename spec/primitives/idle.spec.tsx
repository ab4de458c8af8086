import { Dialog, Popover, Tooltip } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { IS_STRICT, render } from "../support";
import { at, exists, record, settle } from "./kit";

for (const [name, parts] of pairs({ Dialog, Popover, Tooltip })) {
	const { Root, Trigger, Content } = parts as unknown as typeof Popover;

	it(`mounts a closed ${name} in one render`, () => {
		const renders = record<true>();
		const Button = React.forwardRef<TextButton>((_, ref) => {
			renders.add(true);
			return <textbutton ref={ref} />;
		});
		render(
			<Root>
				<Trigger asChild>
					<Button />
				</Trigger>
				<Content />
			</Root>,
		);
		settle();
		// StrictMode calls a component twice for each render.
		expect(renders.calls.size()).toBe(IS_STRICT ? 2 : 1);
	});

	it(`plays each exit of a ${name} that opens again, during an exit or after one`, () => {
		const scene = (open: boolean) => (
			<Root open={open}>
				<Trigger {...at(400, 300)} />
				<Content />
			</Root>
		);
		const { rerender } = render(scene(false));
		for (const _ of $range(1, 2)) {
			for (const open of [true, false, true]) rerender(scene(open));
			settle();
			rerender(scene(false));
			expect(exists(`${name}Content`)).toBe(true);
			settle();
			expect(exists(`${name}Content`)).toBe(false);
		}
	});
}

import { Dialog } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { advance, step } from "../support";
import { gui } from "./kit";

/** Long enough for any default spring, in few frames. */
export const rest = () => advance(1.5, 20);

export const heightOf = (name: string) => gui(name).AbsoluteSize.Y;

/** What `read` gives after each of some frames. */
export function sample<T extends defined>(frames: number, read: () => T) {
	const seen = new Array<T>();
	for (const _ of $range(1, frames)) {
		step();
		seen.push(read());
	}
	return seen;
}

/** Whether a value goes from `from` to `to` without turning back, and never by more than a third of the way at once. */
export function glides(from: number, values: number[], to: number) {
	const all = [from, ...values, to];
	return all.every((value, index) => {
		const share = index === 0 ? 0 : (value - all[index - 1]) / (to - from);
		return share >= 0 && share <= 1 / 3;
	});
}

export function Block({ height }: { height: number }) {
	return <frame Size={new UDim2(1, 0, 0, height)} />;
}

export function InDialog({ children, open = true }: React.PropsWithChildren<{ open?: boolean }>) {
	return (
		<Dialog.Root open={open}>
			<Dialog.Content>
				{children}
				<Dialog.Close key="Close" />
			</Dialog.Content>
		</Dialog.Root>
	);
}

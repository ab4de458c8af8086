import type React from "@rbxts/react";
import type { Binding } from "@rbxts/react";
import type { Seeded } from "../kit";

const BAD_NUMBERS = [0 / 0, 0 / 0, math.huge, -math.huge, -1, 0];

/** What a game hands to the library in one render. Any of it may have gone bad. */
export interface Data {
	/** When good, these are from 0.1 to 1. */
	readonly a: number;
	readonly b: number;
	/** A third such number, which changes with no render. */
	readonly live: Binding<number>;
	readonly point: Vector2;
	readonly size: UDim2;
	readonly text: string;
	readonly names: readonly string[];
	/** On screen, hidden, unparented or destroyed. */
	readonly object: GuiObject;
	readonly on: boolean;
}

export type Subject = (data: Data) => React.Element;

export function drawNumber(random: Seeded, share: number) {
	return random.chance(share) ? random.pick(BAD_NUMBERS) : random.number(0.1, 1);
}

/** @param share How much of it is bad. `objects` begins with a good one. */
export function drawData(random: Seeded, share: number, live: Binding<number>, objects: readonly GuiObject[]): Data {
	const draw = <T>(good: T, ...bad: T[]) => (random.chance(share) ? random.pick(bad) : good);
	return {
		a: drawNumber(random, share),
		b: drawNumber(random, share),
		live,
		point: new Vector2(drawNumber(random, share) * 300, drawNumber(random, share) * 200),
		size: draw(UDim2.fromOffset(160, 80), new UDim2(), UDim2.fromOffset(0, 80), UDim2.fromOffset(-40, -40)),
		text: draw("Sword", "", "<b"),
		names: draw<string[]>(["A", "B", "C"], [], [""], ["A", "A", "B"], ["C", "", "A"]),
		object: draw(objects[0], ...objects),
		on: random.chance(0.7),
	};
}

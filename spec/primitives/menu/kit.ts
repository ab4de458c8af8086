import { it } from "@rbxts/jest-globals";
import { advance, player, query, setReading } from "../../support";

const READINGS = [
	"navigationScrolls",
	"scriptSelectionScrolls",
	"midPressActiveCounts",
	"actionsPrecedeNavigation",
] as const;

/** Long enough for a panel's transition and an item's highlight, in few frames. */
export const settle = () => advance(0.6, 10);

export const isOpen = () => (query("MenuContent") ?? query("SelectContent")) !== undefined;

/** Presses each button, and lets the motion end. */
export function push(...buttons: Array<Parameters<typeof player.push>[0]>) {
	for (const button of buttons) {
		player.push(button);
		settle();
	}
}

/** A test with the readings of input all true, and again with them all false. */
export function forEachReading(title: string, body: () => void) {
	for (const holds of [true, false]) {
		it(`${title} (readings: ${holds})`, () => {
			for (const name of READINGS) setReading(name, holds);
			body();
		});
	}
}

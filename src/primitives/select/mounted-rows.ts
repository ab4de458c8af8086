import type { Option } from "./options";

/** Rows that are mounted beyond each end of the view, since React renders a moment after a scroll. */
const OVERSCAN = 3;
/** The presses of the D-pad that may come before React has rendered the first. */
const LOOKAHEAD = 2;

/** The places of the first and the last row in view. */
export interface RowRange {
	readonly first: number;
	readonly last: number;
}

/** The place of the next item that is not disabled, going round. `step` is 1 or -1. */
function findEnabled(list: readonly Option[], from: number, step: number): number | undefined {
	for (const distance of $range(1, list.size())) {
		const place = (from + step * distance) % list.size();
		if (!list[place].disabled) return place;
	}
}

/**
 * The places of the rows to mount, in order: those in view, and those that a gamepad may go to next wherever the list
 * is scrolled.
 */
export function getMountedRows(list: readonly Option[], view: RowRange, chosen?: number, selected?: number): number[] {
	const places = new Set<number>();
	const add = (place: number | undefined): unknown => place !== undefined && places.add(place);
	for (const place of $range(math.max(view.first - OVERSCAN, 0), math.min(view.last + OVERSCAN, list.size() - 1))) {
		add(place);
	}
	add(chosen !== undefined && !list[chosen].disabled ? chosen : findEnabled(list, -1, 1));
	add(selected);
	for (const step of [1, -1]) {
		let place = selected;
		for (const _ of $range(1, LOOKAHEAD)) {
			if (place !== undefined) place = findEnabled(list, place, step);
			add(place);
		}
	}
	return [...places].sort((a, b) => a < b);
}

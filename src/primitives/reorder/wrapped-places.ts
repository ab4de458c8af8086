import type { Place, Span } from "./places";

/** The lines of a UIListLayout that wraps, in pixels of offset. */
export interface Lines {
	readonly start: number;
	readonly length: number;
	readonly gap: number;
	/** The share of a line's free room that comes before its items. */
	readonly alignment: number;
}

/** Sizes are read from the screen, so a line that is exactly full may seem a little over. */
const ROUNDING = 0.01;

/**
 * `getPlaces` for lines that break anew with each order. It lays out the other items one by one, and before each sees
 * where the item at `from` would go.
 */
export function getWrappedPlaces(spans: readonly Span[], from: number, lines: Lines): Place[] {
	const { start, gap, alignment } = lines;
	const held = spans[from];
	const others = spans.filter((_, index) => index !== from);
	const fits = (used: number, { length }: Span): boolean => used === 0 || used + length <= lines.length + ROUNDING;

	/** The room that is left in a line, once it is filled with the items from `index` on. */
	const getFreeRoom = (used: number, index: number): number => {
		while (index < others.size() && fits(used, others[index])) used += others[index++].length + gap;
		return lines.length - used + gap;
	};

	// The line being filled. `used` includes the gap after its last item, and any sibling that comes before the items.
	let used = alignment === 0 ? math.max(spans[0].along - start, 0) : 0;
	let across = spans.reduce((least, span) => math.min(least, span.across), math.huge);
	let thickness = 0;
	return spans.map((_, index) => {
		const breaks = !fits(used, held);
		const before = breaks ? 0 : used;
		const lead = alignment === 0 ? 0 : alignment * getFreeRoom(before + held.length + gap, index);
		const place = { along: start + lead + before, across: breaks ? across + thickness + gap : across };

		const other = others[index] as Span | undefined;
		if (other === undefined) return place;
		if (!fits(used, other)) [used, across, thickness] = [0, across + thickness + gap, 0];
		used += other.length + gap;
		thickness = math.max(thickness, other.thickness);
		return place;
	});
}

/** A point in a layout's own axes, in pixels of offset: along its FillDirection, and across its lines. */
export interface Place {
	readonly along: number;
	readonly across: number;
}

/** An item's corner and size in those axes. */
export interface Span extends Place {
	readonly length: number;
	readonly thickness: number;
}

/** Places whose `across` differs by less than this are on one line. */
const LINE_TOLERANCE = 1;
/** Pixels by which an item must pass the halfway point between two places, so that a trembling hand changes nothing. */
const STICKINESS = 3;

/**
 * Where the item at `from` would have its corner at each index. An item that moves on ends where the one that it
 * replaces ended, and one that moves back starts where that one started. In a single line, and among equal sizes, the
 * result is the same whatever `from` is. So a change of order never leads to another.
 */
export function getPlaces(spans: readonly Span[], from: number, hasLines: boolean): Place[] {
	return spans.map(({ along, across, length }, index) => ({
		along: index > from ? along + length - spans[from].length : along,
		across: hasLines ? across : 0,
	}));
}

/** Of the places that pass a test, the one nearest to a point: in the nearest line, and then along it. */
function findNearest(places: readonly Place[], point: Place, first: number, test?: (place: Place) => boolean): number {
	let [nearest, leastAcross, leastAlong] = [first, math.huge, math.huge];
	const consider = (place: Place, index: number): void => {
		if (test && !test(place)) return;
		const [across, along] = [math.abs(place.across - point.across), math.abs(place.along - point.along)];
		const isSameLine = math.abs(place.across - places[nearest].across) < LINE_TOLERANCE;
		if (isSameLine && leastAlong < math.huge ? along >= leastAlong : across >= leastAcross) return;
		[nearest, leastAcross, leastAlong] = [index, across, along];
	};
	consider(places[first], first);
	places.forEach(consider);
	return nearest;
}

/** The index for an item whose corner is held at a point. */
export function findIndexAt(places: readonly Place[], point: Place, current: number): number {
	const pull = (axis: keyof Place): number =>
		point[axis] + math.clamp(places[current][axis] - point[axis], -STICKINESS, STICKINESS);
	return findNearest(places, { along: pull("along"), across: pull("across") }, current);
}

/** The index that is one step from `current`, towards greater or lesser coordinates. At an edge it is `current`. */
export function findStep(places: readonly Place[], current: number, axis: keyof Place, sign: number): number {
	const here = places[current];
	if (axis === "across") {
		return findNearest(places, here, current, ({ across }) => (across - here.across) * sign >= LINE_TOLERANCE);
	}
	// A grid may start from its far corner.
	const [first, second = first] = places;
	const isReversed = math.abs(second.across - first.across) < LINE_TOLERANCE && second.along < first.along;
	return math.clamp(current + (isReversed ? -sign : sign), 0, places.size() - 1);
}

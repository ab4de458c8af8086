import { checkChoice } from "../core/checks/errors";
import { AXES, Axis, Rects } from "./rectangle";

/** The side of the reference that the target is on. */
export type Side = "top" | "right" | "bottom" | "left";

/** The edge of the reference that the target lines up with. */
export type Alignment = "start" | "end";

/** The side of the reference that the target goes on, and which of their edges line up. Centred if none. */
export type Placement = Side | `${Side}-${Alignment}`;

interface Parts {
	readonly side: Side;
	readonly alignment?: Alignment;
	/** The axis that leads from the reference to the target. */
	readonly away: Axis;
	/** The axis that the side runs along. */
	readonly along: Axis;
	/** 1 if the target lies at greater coordinates than the reference, else -1. */
	readonly sign: number;
}

export const OPPOSITE_SIDE = { top: "bottom", right: "left", bottom: "top", left: "right" } as const;
export const OPPOSITE_ALIGNMENT = { start: "end", end: "start" } as const;

function join(side: Side, alignment?: Alignment): Placement {
	return alignment === undefined ? side : `${side}-${alignment}`;
}

/** All twelve, clockwise from the top. The order settles ties. */
export const PLACEMENTS = new Array<Placement>();
export const PARTS = {} as Record<Placement, Parts>;

for (const side of ["top", "right", "bottom", "left"] as const) {
	const away = side === "top" || side === "bottom" ? "y" : "x";
	const centred: Parts = { side, away, along: AXES[away].other, sign: side === AXES[away].far ? 1 : -1 };
	for (const parts of [centred, { ...centred, alignment: "start" }, { ...centred, alignment: "end" }] as Parts[]) {
		const placement = join(side, parts.alignment);
		PLACEMENTS.push(placement);
		PARTS[placement] = parts;
	}
}

function parse(caller: string, placement: Placement): Parts {
	checkChoice(caller, "placement", placement, PARTS);
	return PARTS[placement];
}

/** Splits a placement: "top-start" gives "top", "start". */
export function getPlacementPosition(placement: Placement): LuaTuple<[side: Side, alignment: Alignment | undefined]> {
	const { side, alignment } = parse("Floating.getPlacementPosition", placement);
	return $tuple(side, alignment);
}

/** The same alignment across the reference: "top-start" gives "bottom-start". */
export function getOppositePlacement(placement: Placement): Placement {
	const { side, alignment } = parse("Floating.getOppositePlacement", placement);
	return join(OPPOSITE_SIDE[side], alignment);
}

/** The other end of the same side: "top-start" gives "top-end". A centred placement stays as it is. */
export function getOppositeAlignmentPlacement(placement: Placement): Placement {
	const { side, alignment } = parse("Floating.getOppositeAlignmentPlacement", placement);
	return join(side, alignment && OPPOSITE_ALIGNMENT[alignment]);
}

/** A placement's mirror images: "top-start" gives top-end, bottom-start, bottom-end, and "top" gives bottom. */
export function getExpandedPlacements(placement: Placement): Placement[] {
	const { side, alignment } = parse("Floating.getExpandedPlacements", placement);
	const across = OPPOSITE_SIDE[side];
	if (alignment === undefined) return [across];
	const otherEnd = OPPOSITE_ALIGNMENT[alignment];
	return [join(side, otherEnd), join(across, alignment), join(across, otherEnd)];
}

/**
 * The placements on the two neighbouring sides.
 *
 * @param flipAlignment Whether those with the other alignment follow.
 * @param direction "start" puts the top or the left (under `rtl`, the right) first.
 */
export function getOppositeAxisPlacements(
	placement: Placement,
	flipAlignment: boolean,
	direction: Alignment,
	rtl = false,
): Placement[] {
	const caller = "Floating.getOppositeAxisPlacements";
	const { alignment, along } = parse(caller, placement);
	checkChoice(caller, "direction", direction, OPPOSITE_ALIGNMENT);
	const first = getEdge(along, direction, rtl);
	const second = OPPOSITE_SIDE[first];
	if (alignment === undefined || !flipAlignment) return [join(first, alignment), join(second, alignment)];
	const otherEnd = OPPOSITE_ALIGNMENT[alignment];
	return [join(first, alignment), join(second, alignment), join(first, otherEnd), join(second, otherEnd)];
}

/** The edge at the start or the end of an axis. Right-to-left reading mirrors the horizontal one. */
export function getEdge(axis: Axis, alignment: Alignment, rtl: boolean): Side {
	return (alignment === "start") !== (rtl && axis === "x") ? AXES[axis].near : AXES[axis].far;
}

/** The target's two edges along its side, the one that sticks out past the reference first. */
export function getAlignmentSides(placement: Placement, rects: Rects, rtl = false): [Side, Side] {
	const { alignment, along } = parse("Floating.getAlignmentSides", placement);
	const { length, near } = AXES[along];
	const free = alignment === undefined ? near : OPPOSITE_SIDE[getEdge(along, alignment, rtl)];
	return rects.reference[length] > rects.target[length] ? [OPPOSITE_SIDE[free], free] : [free, OPPOSITE_SIDE[free]];
}

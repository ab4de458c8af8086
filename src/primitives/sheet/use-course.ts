import { useState } from "@rbxts/react";
import { getBindingValue } from "../../runtime/pretty-hooks";
import { useControllableState } from "../parts/use-controllable-state";
import type { Edge } from "./edges";
import type { ContentProps } from "./options";
import { findNearest, fitsContent, getBreadth, getPointLength, getStops, Stop } from "./stops";
import { useRoom } from "./use-room";
import type { Course } from "./use-slide";

interface CourseState {
	/** Absent until the room is measured, and the content too if the sheet fits that. */
	readonly course?: Course;
	readonly breadth: number;
	/** Given if the sheet fits its content. */
	readonly onContentHeight?: (height: number) => void;
	readonly askFor: (stop: Stop) => void;
}

/** Turns a sheet's snap points into lengths. The state is the point, not its length, so it stays valid when the screen resizes. */
export function useCourse(edge: Edge, props: ContentProps): CourseState {
	const { snapPoints: points = [] } = props;
	const size = getBindingValue(props.Size) as UDim2 | undefined;
	const room = useRoom(edge);
	const [contentHeight, setContentHeight] = useState<number>();
	const [point, setPoint] = useControllableState(
		props.snapPoint,
		props.defaultSnapPoint ?? (points[0] as number | undefined),
		props.onSnapPointChange as (point: number | undefined) => void,
	);
	const fits = fitsContent(edge, points, size);
	const state = {
		breadth: room ? getBreadth(edge, room, size) : 0,
		onContentHeight: fits ? setContentHeight : undefined,
	};
	if (room === undefined || (fits && contentHeight === undefined)) return { ...state, askFor: () => {} };

	const stops = getStops(edge, room, points, size, fits ? contentHeight : undefined);
	const stop = findNearest(stops, getPointLength(edge, room, point ?? points[0] ?? 1));
	// On a small screen two points may come to one length, and the one that was chosen is kept.
	const askFor = (wanted: Stop): void => (wanted.length === stop.length ? undefined : setPoint(wanted.point));
	return { ...state, course: { room, stops, stop }, askFor };
}

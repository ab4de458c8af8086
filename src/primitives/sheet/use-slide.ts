import { Binding, useLayoutEffect, useState } from "@rbxts/react";
import { Snap } from "../../core/definitions/snap";
import { Spring } from "../../core/definitions/spring";
import { DragHandle, useDrag } from "../../hooks/use-drag";
import { useMotionPolicy } from "../../hooks/use-motion-policy";
import { usePresence } from "../../hooks/use-presence";
import { useConstant } from "../../runtime/use-constant";
import type { Edge } from "./edges";
import { findNearest, Stop } from "./stops";
import type { Room } from "./use-room";

/** The stops where a sheet may rest, and the one that is chosen. */
export interface Course {
	readonly room: Room;
	readonly stops: readonly Stop[];
	readonly stop: Stop;
}

interface SlideOptions {
	readonly edge: Edge;
	/** There is none until all is measured. */
	readonly course: Course | undefined;
	/** Whether it enters and leaves by sliding. */
	readonly slides: boolean;
	/** The player has let it go toward a stop, or with none toward the edge. The owner may refuse. */
	readonly onRelease: (stop: Stop | undefined) => void;
}

interface Slide {
	readonly ref: DragHandle["ref"];
	/** From the edge to the sheet's far side. */
	readonly offset: Binding<Vector2>;
	/** Whether its entrance is over, and its exit has not begun. */
	readonly hasArrived: boolean;
}

/** In rad/s. */
const SPEED = 24;
/** A release goes to the stop nearest to where it would be after coasting for this many seconds. */
const COAST = 0.2;
const CLOSED: Stop = { length: 0 };

/** Moves a sheet in, out and between its stops, and lets the player drag it. It holds the exit until it is out of sight. */
export function useSlide({ edge, course, slides, onRelease }: SlideOptions): Slide {
	const { remove, destroy } = usePresence();
	const moves = useMotionPolicy().mode === "full";
	const [hasArrived, setArrived] = useState(false);
	// Each release renders, so that one which the owner has refused is sent back.
	const [releases, setReleases] = useState(0);
	const at = (length: number): Vector2 => edge.inward.mul(length);
	const hidden = at(-(course?.room.margin ?? 0));
	const longest = at(course ? course.stops[course.stops.size() - 1].length : 0);
	const target = remove || !course ? hidden : at(course.stop.length);

	const drag = useDrag({
		axis: edge.axis === "X" ? "x" : "y",
		min: hidden.Min(longest),
		max: hidden.Max(longest),
		elasticity: 0.1,
		disabled: remove || !course,
		onStart: () => setArrived(true),
		onRelease: ({ offset, velocity }) => {
			const stop = findNearest([...course!.stops, CLOSED], offset.add(velocity.mul(COAST)).Dot(edge.inward));
			onRelease(stop === CLOSED ? undefined : stop);
			setReleases((count) => count + 1);
			const goesOn = moves && (slides || stop !== CLOSED);
			if (!goesOn) return Snap({ target: offset });
			return Spring({ target: stop === CLOSED ? hidden : at(stop.length), speed: SPEED });
		},
		// A drag that is cancelled goes back to where it began, which may be no stop by then.
		onRest: (offset) => !remove && offset !== target && setReleases((count) => count + 1),
	});

	const last = useConstant<{ room?: Room; edge?: Edge; isResting?: boolean }>(() => ({}));
	useLayoutEffect(() => {
		if (remove) setArrived(false);
		if (remove && (!slides || !course)) return destroy();
		if (!course || drag.isDragging.getValue()) return;
		const isFirst = last.edge !== edge;
		// A spring would trail behind the screen or the keyboard.
		const jumps = isFirst ? !slides : !remove && last.isResting && last.room !== course.room;
		last.edge = edge;
		last.room = course.room;
		last.isResting = false;
		const move = jumps ? Snap({ target }) : Spring({ target, start: isFirst ? hidden : undefined, speed: SPEED });
		return drag.play(move).onEnd((finished) => {
			last.isResting = finished;
			if (finished && remove) destroy();
			else if (finished) setArrived(true);
		});
	}, [target, course?.room ?? false, remove, releases]);

	return { ref: drag.ref, offset: drag.offset, hasArrived: hasArrived && !remove };
}

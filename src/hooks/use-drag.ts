import { Binding, useLayoutEffect } from "@rbxts/react";
import type { Definition } from "../core/definitions/definition";
import type { Playback } from "../core/playback";
import { Dragger } from "./drag/dragger";
import { CALLER, DRAG_RULES, DragOptions, warnOfCrossedBounds } from "./drag/options";
import { useMovingOffset } from "./internal/moving-offset";
import { useConstant } from "./internal/use-constant";
import { useOptions } from "./internal/use-options";

/** What `useDrag` returns. Neither it nor its members ever change. */
export interface DragHandle {
	/** Give it to the object that is grabbed. */
	readonly ref: (instance: GuiObject | undefined) => void;
	/** How far it has been moved, in pixels before any UIScale. */
	readonly offset: Binding<Vector2>;
	/** The offset as a Position. */
	readonly position: Binding<UDim2>;
	readonly isDragging: Binding<boolean>;
	/** Moves the offset from code, and takes it from a pointer that holds it. */
	readonly play: (definition: Definition<Vector2>) => Playback;
}

/**
 * An offset that the mouse or a finger drags, and that a spring or a decay takes over on release. It never renders.
 *
 * @example
 * const drag = useDrag({ axis: "x", onRelease: () => Spring({ target: Vector2.zero }) });
 * return <frame ref={drag.ref} Position={drag.position} />;
 */
export function useDrag(given: DragOptions = {}): DragHandle {
	const options = useOptions(CALLER, given, DRAG_RULES);
	warnOfCrossedBounds(options);
	const dragger = useConstant(() => new Dragger(options));
	useMovingOffset(dragger.offset);
	useLayoutEffect(() => dragger.configure(options));
	useLayoutEffect(dragger.watch.mount, []);
	return useConstant(() => ({
		ref: dragger.watch.ref,
		offset: dragger.shown.binding,
		position: dragger.shown.binding.map(({ X, Y }) => UDim2.fromOffset(math.round(X), math.round(Y))),
		isDragging: dragger.isDragging.binding,
		play: dragger.play,
	}));
}

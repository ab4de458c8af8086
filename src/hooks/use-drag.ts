import { Binding, useLayoutEffect } from "@rbxts/react";
import type { Definition } from "../core/definitions/definition";
import type { Playback } from "../core/playback";
import { DragController } from "../runtime/drag/drag-controller";
import { CALLER, DRAG_RULES, DragOptions, warnOfCrossedBounds } from "../runtime/drag/options";
import { useMovingOffset } from "../runtime/moving-offset";
import { useConstant } from "../runtime/use-constant";
import { useOptions } from "../runtime/use-options";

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
export function useDrag(options: DragOptions = {}): DragHandle {
	const checked = useOptions(CALLER, options, DRAG_RULES);
	warnOfCrossedBounds(checked);
	const controller = useConstant(() => new DragController(checked));
	useMovingOffset(controller.offset);
	useLayoutEffect(() => controller.configure(checked));
	useLayoutEffect(controller.watch.mount, []);
	return useConstant(() => ({
		ref: controller.watch.ref,
		offset: controller.shown.binding,
		position: controller.shown.binding.map(({ X, Y }) => UDim2.fromOffset(math.round(X), math.round(Y))),
		isDragging: controller.isDragging.binding,
		play: controller.play,
	}));
}

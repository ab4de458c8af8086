import { Gesture, Pointer } from "./pointer";
import { canFollow, getListsInside, getMainAxis } from "./scrolling";

const THRESHOLD = 6;

export interface DragListener {
	readonly object: GuiObject;
	/** @default both */
	readonly axis?: "x" | "y";
	/** Pixels on screen that a press must travel to become a drag. @default 6 */
	readonly threshold?: number;
	/** Whether it could move this way, so that it may take a finger from a list inside that cannot. @default true */
	readonly hasRoom?: (travel: Vector2) => boolean;
	readonly hidesTooltips?: boolean;
	/** @param from Where the pointer was when it began to pull: at the press, or where a list let go of it. */
	readonly onStart: (from: Vector2) => void;
	/** Called for each move after `onStart`. */
	readonly onMove: (point: Vector2) => void;
	/** Called once, whether or not it started, unless `stop` is. */
	readonly onEnd: (isReleased: boolean) => void;
}

/** One press, which may become a drag. */
export class DragGesture implements Gesture {
	public readonly kind = "drag";
	public readonly object: GuiObject;
	public readonly hidesTooltips?: boolean;
	public readonly pointer: Pointer;
	public hasStarted = false;

	public constructor(
		press: InputObject,
		pressed: GuiObject,
		private readonly listener: DragListener,
	) {
		this.object = listener.object;
		this.hidesTooltips = listener.hidesTooltips;
		this.pointer = Pointer.join(press, pressed, this);
	}

	public readonly onEnd = (isReleased: boolean): void => this.listener.onEnd(isReleased);

	public readonly onMove = (pointer: Pointer): void => {
		const verdict = this.hasStarted ? undefined : this.judge();
		if (verdict === "start") this.start(pointer.owner === "scroll" ? pointer.previous : pointer.start);
		if (this.hasStarted) {
			this.listener.onMove(pointer.point);
		} else if (verdict === "give-up") {
			this.stop();
			this.listener.onEnd(false);
		}
	};

	/** Starts without waiting for the threshold, such as after a long press. */
	public start(from = this.pointer.point): void {
		this.hasStarted = true;
		this.pointer.claim(this);
		this.listener.onStart(from);
	}

	public stop(): void {
		this.hasStarted = false;
		this.pointer.leave(this);
	}

	private judge(): "start" | "wait" | "give-up" {
		const { axis, threshold = THRESHOLD, hasRoom } = this.listener;
		const { isTouch, list, owner, point, previous, start } = this.pointer;
		const isScrolling = owner === "scroll";
		// A drag that starts at the press may have done so before this one had joined.
		if (!isScrolling && owner !== this && owner?.kind === "drag") return "give-up";
		const hasList = list?.IsDescendantOf(this.object) === true;
		const travel = point.sub(isScrolling ? previous : start);
		const isAlong = axis === undefined || axis.upper() === getMainAxis(travel);
		if (isScrolling) {
			if (!hasList) return "give-up";
			// The list scrolls only along its own axis, and hands over when it has come to its end.
			const isSameAxis = getMainAxis(travel) === getMainAxis(point.sub(start));
			return isAlong && isSameAxis && !canFollow(list!, travel) && hasRoom?.(travel) !== false ? "start" : "wait";
		}

		const along = axis === undefined ? travel.Magnitude : math.abs(axis === "x" ? travel.X : travel.Y);
		if (isTouch && !isAlong) return math.abs(travel[getMainAxis(travel)]) > threshold ? "give-up" : "wait";
		if (along <= threshold) return "wait";
		if (!hasList) return "start";
		// Not only the outermost list: a scrolling panel passes the finger on to those inside it.
		const isForList =
			getListsInside(list!, start).some((inner) => canFollow(inner, travel)) || canFollow(list!, travel);
		return isForList || hasRoom?.(travel) === false ? "wait" : "start";
	}
}

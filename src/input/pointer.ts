import { pointOf } from "./devices";
import { getObjectsAt, isOnScreen } from "./hit-test";
import { followPointer } from "./pointer-events";
import { findList, getMainAxis, getScrollRange, SCROLL_START } from "./scrolling";
import { Suppression } from "./suppression";

/**
 * A press is what a pointer is until something claims it. A long press or a scroll ends the presses and the other long
 * presses, and a drag may still take over from either. A drag ends everything else.
 */
export type GestureKind = "press" | "long-press" | "drag";

/** What a press may turn out to be, for one object. */
export interface Gesture {
	readonly kind: GestureKind;
	readonly object: GuiObject;
	/** Whether hovering opens no tooltip while this gesture has the mouse. */
	readonly hidesTooltips?: boolean;
	/** Called for each move, the gesture in front first. It may claim the pointer, or leave it. */
	readonly onMove?: (pointer: Pointer) => void;
	/** Not called after `leave`. `isReleased` is false if another gesture has won, or the release will not be heard. */
	readonly onEnd: (isReleased: boolean) => void;
}

const pointers = new Map<InputObject, Pointer>();

/** Whether the mouse belongs to a gesture that `hidesTooltips`. */
export function areTooltipsHidden(): boolean {
	for (const [, { isTouch, owner }] of pointers)
		if (!isTouch && owner !== "scroll" && owner?.hidesTooltips) return true;
	return false;
}

/** The left button or one finger, from press to release. It settles which one gesture has it. */
export class Pointer {
	public readonly isTouch: boolean;
	/** In the space of AbsolutePosition. */
	public readonly start: Vector2;
	public point: Vector2;
	/** The point before the latest move. */
	public previous: Vector2;
	/** The list that this finger scrolls, or may come to. */
	public list?: ScrollingFrame;
	public owner?: Gesture | "scroll";
	private gestures = new Array<Gesture>();
	/** The button that took the press, if a gesture heard of one. */
	private button?: GuiButton;
	private readonly suppression = new Suppression();
	private readonly unfollow: () => void;
	private isOver = false;
	/** Connected from when the owner leaves in mid-press until the release. */
	private ownerMoved?: RBXScriptConnection;

	private constructor(
		private readonly press: InputObject,
		private readonly pressed: GuiObject,
	) {
		this.isTouch = press.UserInputType === Enum.UserInputType.Touch;
		this.start = this.point = this.previous = pointOf(press);
		this.unfollow = followPointer(press, pressed, {
			onMove: (point) => this.move(point),
			onEnd: (isReleased) => {
				this.isOver = true;
				if (this.gestures.isEmpty()) this.finish();
				else this.endGestures(() => true, isReleased);
			},
		});
	}

	/** Enters a gesture for the press that `pressed` has just heard. `pressed` is its object, or a button in that. */
	public static join(press: InputObject, pressed: GuiObject, gesture: Gesture): Pointer {
		const pointer = pointers.get(press) ?? new Pointer(press, pressed);
		pointers.set(press, pointer);
		if (pressed.IsA("GuiButton")) pointer.button = pressed;
		if (pointer.isTouch) pointer.list ??= findList(gesture.object, pointer.start);
		// A press visits objects from the top down, but one button's listeners in no fixed order.
		const outer = pointer.gestures.findIndex(({ object }) => gesture.object.IsDescendantOf(object));
		pointer.gestures.insert(outer < 0 ? pointer.gestures.size() : outer, gesture);
		return pointer;
	}

	/** Gives the pointer to a long press or a drag. Its release then activates no button, and a drag scrolls no list. */
	public claim(gesture: Gesture): void {
		const isDrag = gesture.kind === "drag";
		this.owner = gesture;
		this.endGestures((other) => other !== gesture && (isDrag || other.kind !== "drag"), false);
		this.suppress(gesture);
	}

	/** `claim` for a drag that has yet to move. A long press may still start, until the drag claims the pointer too. */
	public reserve(drag: Gesture): void {
		this.owner = drag;
		this.endGestures((other) => other !== drag && other.kind !== "long-press", false);
		this.suppress(drag);
	}

	public leave(gesture: Gesture): void {
		if (!this.gestures.includes(gesture)) return;
		this.gestures = this.gestures.filter((other) => other !== gesture);
		if (!this.gestures.isEmpty()) return;
		pointers.delete(this.press);
		const { owner } = this;
		if (this.isOver || !typeIs(owner, "table") || this.suppression.isEmpty()) return this.finish();
		// The game has ended a gesture early. The release must still activate nothing, unless the object is gone by then.
		const { object } = owner;
		if (!object.IsDescendantOf(game)) return this.finish();
		this.ownerMoved = object.AncestryChanged.Connect(() => object.IsDescendantOf(game) || this.finish());
	}

	private finish(): void {
		this.ownerMoved?.Disconnect();
		this.unfollow();
		this.suppression.restore();
	}

	private suppress(gesture: Gesture): void {
		const { button, suppression } = this;
		// Off the screen, only a button that is still Interactable hears the release.
		if (button) suppression.turnOff(button, isOnScreen(button) ? "Interactable" : "Active");
		if (!this.isTouch) {
			for (const each of gesture.object.GetDescendants()) this.deactivate(each);
			return this.deactivateUnderMouse();
		}
		// A finger passes through a button that is turned off, to those beneath. A modal's blocker has to stay on.
		for (const each of getObjectsAt(this.pressed, this.start)) {
			if (each.IsA("GuiButton") && each !== button && !each.Modal) suppression.turnOff(each, "Active");
			if (each.IsA("ScrollingFrame") && gesture.kind === "drag") suppression.turnOff(each, "ScrollingEnabled");
		}
	}

	private move(point: Vector2): void {
		if (point === this.point) return;
		[this.previous, this.point] = [this.point, point];
		for (const gesture of this.gestures) if (this.gestures.includes(gesture)) gesture.onMove?.(this);
		if (!this.isTouch) return this.owner === undefined ? undefined : this.deactivateUnderMouse();
		if (this.gestures.isEmpty() || !this.startsScrolling()) return;
		this.owner = "scroll";
		this.endGestures(({ kind }) => kind !== "drag", false);
	}

	/** Roblox's own rule: far enough, and mostly along an axis that the list has. */
	private startsScrolling(): boolean {
		const { list, owner } = this;
		if (list === undefined || owner === "scroll" || owner?.kind === "drag") return false;
		const travel = this.point.sub(this.start);
		return travel.Magnitude > SCROLL_START && getScrollRange(list)[getMainAxis(travel)] > 0;
	}

	/** A mouse release activates the button under it, unless another button took the press. */
	private deactivateUnderMouse(): void {
		if (this.button === undefined) for (const each of getObjectsAt(this.pressed, this.point)) this.deactivate(each);
	}

	/** Not `Interactable`, so that a drop target still hears the mouse. */
	private deactivate(instance: Instance): void {
		if (this.button === undefined && instance.IsA("GuiButton")) this.suppression.turnOff(instance, "Active");
	}

	private endGestures(test: (gesture: Gesture) => boolean, isReleased: boolean): void {
		for (const gesture of this.gestures.filter(test)) {
			if (!this.gestures.includes(gesture)) continue;
			this.leave(gesture);
			gesture.onEnd(isReleased);
		}
	}
}

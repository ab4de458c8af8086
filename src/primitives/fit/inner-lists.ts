import { Decay } from "../../core/definitions/decay";
import { pointOf } from "../../input/devices";
import { Gesture, Pointer } from "../../input/pointer";
import { watchPresses } from "../../input/pointer-events";
import { canFollow, getListsInside, getMainAxis, getScrollRange } from "../../input/scrolling";
import { Speedometer } from "../../runtime/drag/speedometer";
import { MovingOffset } from "../../runtime/moving-offset";

/** Pixels on screen. A `useDrag` in the list starts sooner, and Roblox's own scrolling later. */
const THRESHOLD = 10;

/** The ScrollingFrames under a point inside `root`, the innermost first. */
function getListsAt(root: GuiObject, point: Vector2): ScrollingFrame[] {
	return getListsInside(root, point).sort((a, b) => a.GetFullName().size() > b.GetFullName().size());
}

/**
 * Roblox gives a finger to the outermost ScrollingFrame that can scroll, so a list in a scrolling panel would never get
 * one. This scrolls such a list itself, if it has room the way that the finger first moves. If not, the panel scrolls.
 */
export class InnerLists {
	/** The CanvasPosition of `list`. */
	public readonly position = new MovingOffset(Vector2.zero, (position) => {
		if (this.list) this.list.CanvasPosition = position;
	});
	private list?: ScrollingFrame;
	private leave?: () => void;

	/** Returns a function that stops it. */
	public watch(scroller: ScrollingFrame): () => void {
		const unwatch = watchPresses(scroller, (input, pressed) => this.press(scroller, input, pressed));
		return () => {
			unwatch();
			this.leave?.();
			this.position.plays.stop();
		};
	}

	private press(scroller: ScrollingFrame, input: InputObject, pressed: GuiObject): void {
		if (this.leave) return;
		this.position.plays.stop();
		const lists = input.UserInputType === Enum.UserInputType.Touch ? getListsAt(scroller, pointOf(input)) : [];
		if (lists.isEmpty()) return;

		const speedometer = new Speedometer();
		let follow: ((point: Vector2) => void) | undefined;
		const gesture: Gesture = {
			kind: "drag",
			object: scroller,
			onMove: ({ point, start }) => {
				if (follow) return follow(point);
				const travel = point.sub(start);
				if (travel.Magnitude <= THRESHOLD) return;
				const list = lists.find((each) => canFollow(each, travel));
				if (list === undefined) return this.leave?.();
				pointer.claim(gesture);
				follow = this.grab(list, point, getMainAxis(travel), speedometer);
			},
			onEnd: (isReleased) => {
				this.leave = undefined;
				if (!follow || !isReleased) return;
				const max = getScrollRange(this.list!).Max(Vector2.zero);
				this.position.play(Decay({ velocity: speedometer.read(), min: Vector2.zero, max }));
			},
		};
		const pointer = Pointer.join(input, pressed, gesture);
		this.leave = () => {
			this.leave = undefined;
			pointer.leave(gesture);
		};
	}

	/** Returns the function that makes the list follow the finger. */
	private grab(list: ScrollingFrame, from: Vector2, axis: "X" | "Y", speed: Speedometer): (point: Vector2) => void {
		const [origin, along] = [list.CanvasPosition, axis === "X" ? Vector2.xAxis : Vector2.yAxis];
		this.list = list;
		const follow = (point: Vector2): void => {
			const position = origin.sub(point.sub(from).mul(along)).Min(getScrollRange(list)).Max(Vector2.zero);
			speed.add(position);
			this.position.set(position);
		};
		follow(from);
		return follow;
	}
}

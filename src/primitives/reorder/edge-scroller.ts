import { clock, syncClock, timers } from "../../core/clock";
import type { Timer } from "../../core/mover-list";
import { getClipEdges } from "../../floating/instances/clipping";
import { getWindowRect } from "../../floating/instances/coordinates";
import { getScale } from "../../floating/instances/scale";
import { convertRectToBoundingRect, intersect } from "../../floating/rectangle";
import { getScrollRange } from "../../input/scrolling";

/** How far from an edge scrolling begins, in pixels of offset. It is at most a quarter of the view. */
const ZONE = 48;
/** Pixels of offset per second at the edge itself. The speed grows with the depth, to twice this beyond the edge. */
const SPEED = 600;
/** Pixels on screen that the pointer must come towards an edge, so that picking up an item there scrolls nothing. */
const APPROACH = 8;
/** Seconds. A longer frame scrolls no further, so that the list does not jump after a hitch. */
const LONGEST_FRAME = 0.1;
/** Pixels on screen. A list with less room than this is at its end. */
const LEAST_ROOM = 0.5;

type Axis = "X" | "Y";

/** How a list is to scroll along one axis, in pixels on screen. */
interface Scroll {
	readonly list: ScrollingFrame;
	readonly direction: Vector2;
	readonly speed: number;
	readonly room: number;
}

/** The part of the screen in which something can be seen. */
export interface View {
	readonly min: Vector2;
	readonly max: Vector2;
}

/** Scrolls the lists around a held frame while the pointer is near the edge of the view. It runs only while it scrolls. */
export class EdgeScroller implements Timer {
	public slot = -1;
	public readonly rate = 1;
	public readonly offset = 0;
	/** Always past, so that it expires on every frame. */
	public readonly deadline = -math.huge;
	private lastTime = 0;
	/** The bounds of where the pointer has been. */
	private least: Vector2;
	private most: Vector2;

	/**
	 * @param lists Innermost first.
	 * @param getFrames The frames of all the items. It scrolls no further than shows them.
	 */
	public constructor(
		private readonly frame: GuiObject,
		private readonly lists: readonly ScrollingFrame[],
		private point: Vector2,
		private readonly getFrames: () => GuiObject[],
		private readonly onScroll: () => void,
	) {
		this.least = this.most = point;
	}

	public getView(): View {
		let edges = getClipEdges(this.frame, "clippingAncestors", "screen");
		for (const list of this.lists) {
			if (getScrollRange(list) === Vector2.zero) continue;
			edges = intersect(edges, convertRectToBoundingRect(getWindowRect(list)));
		}
		return { min: new Vector2(edges.left, edges.top), max: new Vector2(edges.right, edges.bottom) };
	}

	/** Call it when the pointer moves or a list changes. It starts to scroll if it should. */
	public update(point: Vector2): void {
		[this.point, this.least, this.most] = [point, this.least.Min(point), this.most.Max(point)];
		if (this.slot >= 0 || this.lists.isEmpty() || this.findScrolls().isEmpty()) return;
		this.lastTime = clock.now;
		timers.add(this);
		syncClock();
	}

	public stop(): void {
		timers.remove(this);
		syncClock();
	}

	public expire(): void {
		const seconds = math.min(clock.now - this.lastTime, LONGEST_FRAME);
		this.lastTime = clock.now;
		const scrolls = this.findScrolls();
		if (scrolls.isEmpty()) return this.stop();
		for (const { list, direction, speed, room } of scrolls) {
			const travel = speed * seconds < room - LEAST_ROOM ? speed * seconds : room;
			list.CanvasPosition = list.CanvasPosition.add(direction.mul(travel));
		}
		this.onScroll();
	}

	private findScrolls(): Scroll[] {
		const view = this.getView();
		return (["X", "Y"] as Axis[]).mapFiltered((axis) => this.findScroll(axis, view));
	}

	private findScroll(axis: Axis, { min, max }: View): Scroll | undefined {
		const scale = getScale(this.frame);
		const point = this.point[axis];
		const zone = math.min(ZONE * scale, (max[axis] - min[axis]) / 4);
		const isForward = point > (min[axis] + max[axis]) / 2;
		const depth = isForward ? point - max[axis] + zone : min[axis] + zone - point;
		const approach = isForward ? point - this.least[axis] : this.most[axis] - point;
		if (!(zone > 0 && depth > 0 && approach >= APPROACH)) return undefined;

		const getRoom = (list: ScrollingFrame): number => {
			const [position, range] = [list.CanvasPosition[axis], getScrollRange(list)[axis]];
			return isForward ? range - position : math.min(position, range);
		};
		const list = this.lists.find((each) => getRoom(each) > LEAST_ROOM);
		if (list === undefined) return undefined;
		const overhang = this.getFrames().reduce((most, { AbsolutePosition: corner, AbsoluteSize: size }) => {
			return math.max(most, isForward ? corner[axis] + size[axis] - max[axis] : min[axis] - corner[axis]);
		}, -math.huge);
		const room = math.min(getRoom(list), overhang + zone);
		if (room <= LEAST_ROOM) return undefined;
		const direction = (axis === "X" ? Vector2.xAxis : Vector2.yAxis).mul(isForward ? 1 : -1);
		return { list, direction, room, speed: SPEED * scale * math.clamp(depth / zone, 0.1, 2) };
	}
}

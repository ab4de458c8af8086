import { survey } from "../../components/layout/survey";
import { disconnector } from "../../input/connections";
import { EdgeScroller } from "./edge-scroller";
import type { Hold } from "./hold";
import { toPlace } from "./measure-places";
import { findIndexAt } from "./places";

/** Pixels of offset. More comes only from a scale of almost nothing, and would not fit in a UDim. */
const MOST_OFFSET = 1e6;
/** Pixels of offset. Less than this is rounding, and no reason to choose a place again. */
const LEAST_TRAVEL = 0.05;

/** Keeps a held item under a pointer, and asks for the place that it is over. */
export class PointerFollower {
	private readonly scroller: EdgeScroller;
	/** From the corner of the item's content to the pointer, in pixels of offset. */
	private readonly grip: Vector2;
	/** Where in the container that corner was when a place was last chosen. */
	private chosenAt?: Vector2;

	/** @param lists The ScrollingFrames around the item that a player may scroll. */
	public constructor(
		private readonly hold: Hold,
		private point: Vector2,
		lists: readonly ScrollingFrame[],
	) {
		const { group, item, frame, container } = hold;
		const follow = (): void => this.follow();
		item.glider.hold(follow);
		const { locate, locatePoint } = survey(container);
		this.grip = locatePoint(point).sub(locate(frame)).sub(item.glider.offset.get());

		const getFrames = (): GuiObject[] =>
			[...group.items].mapFiltered((each) => (each.frame?.Visible ? each.frame : undefined));
		this.scroller = new EdgeScroller(frame, lists, point, getFrames, follow);
		const signals = [
			container.GetPropertyChangedSignal("AbsolutePosition"),
			container.GetPropertyChangedSignal("AbsoluteSize"),
			...lists.map((list) => list.GetPropertyChangedSignal("CanvasPosition")),
		];
		// Deferred, since a signal may come in the middle of a commit, when the values are old.
		const connections = signals.map((signal) => signal.Connect(() => task.defer(follow)));
		hold.cleanUps.push(disconnector(connections), () => this.scroller.stop());
		// The owner's answer alone never leads to another question, so an owner that undoes it starts no loop.
		hold.onOthersChanged = () => task.defer(() => this.chooseAgain());
	}

	public moveTo(point: Vector2): void {
		this.point = point;
		this.follow();
	}

	public chooseAgain(): void {
		this.chosenAt = undefined;
		this.follow();
	}

	/** All reads come before the one write, so the container is laid out once. */
	private follow(): void {
		const { hold, scroller, point } = this;
		if (!hold.isLive()) return;
		const surveyed = survey(hold.container);
		// Beyond the view the item would be clipped away, so it waits at the edge.
		const { min, max } = scroller.getView();
		const corner = surveyed.locatePoint(point.Min(max).Max(min)).sub(this.grip);
		const offset = corner.sub(surveyed.locate(hold.frame));
		if (!(offset.Magnitude < MOST_OFFSET)) return;

		let index: number | undefined;
		if (this.chosenAt === undefined || corner.sub(this.chosenAt).Magnitude > LEAST_TRAVEL) {
			this.chosenAt = corner;
			const { places, indices, own, isHorizontal } = hold.measure(surveyed);
			const asked = indices.indexOf(hold.asked ?? -1);
			index = indices[findIndexAt(places, toPlace(corner, isHorizontal), asked < 0 ? own : asked)];
		}
		scroller.update(point);
		hold.item.glider.offset.set(offset);
		if (index !== undefined) hold.ask(index);
	}
}

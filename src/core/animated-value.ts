//!optimize 2
import { afterFrame, clock, movers, TIME_TOLERANCE } from "./clock";
import type { Definition } from "./definitions/definition";
import type { Mover } from "./mover-list";
import { Path, readValue } from "./paths/path";
import { frozen, still } from "./paths/still";
import { protect } from "./protect";
import { reserveFields } from "./reserve-fields";

/** One value on a timeline: the path it follows, and where that is emitted. Times are the timeline's. */
export class AnimatedValue implements Mover {
	public slot = -1;
	public rate = 0;
	public offset = math.huge;
	public deadline = 0;
	public path: Path;
	/** When `path` began. Minus infinity once it has ended and its end is shown. */
	public startedAt = -math.huge;
	/** Whether the move is an earlier play's. */
	public inherited = false;
	/** The move that the current play found it in, which a seek goes back to. */
	public firstPath: Path;
	public firstStartedAt = -math.huge;
	/** Whether what was last emitted is out of date, and cannot wait for the next frame. */
	public stale = false;
	/** The latest target, for a hook whose `update` may leave it out. */
	public target: unknown;
	/** What the latest cue gave it. */
	public definition?: Definition;
	/** Whether each of its moves lands as it starts, for reduced motion. */
	public landsAtOnce?: boolean;
	/** Told after a frame in which this value came to rest. */
	public owner?: { afterFrame(): void };

	public constructor(
		public readonly initial: unknown,
		public readonly emit: (value: unknown) => void,
	) {
		this.path = this.firstPath = still(initial);
		this.target = initial;
	}

	/** What the value is now. */
	public get(): unknown {
		return readValue(this.path, clock.now * this.rate + this.offset);
	}

	/** Jumps to a value and rests there. */
	public set(value: unknown): void {
		this.path = still(value);
		this.startedAt = -math.huge;
		this.stale = true;
	}

	/** Rests where it is at `time`. */
	public freeze(time: number): void {
		this.path = frozen(this.path, time - this.startedAt);
		this.startedAt = -math.huge;
	}

	/** Goes back to the move that the current play found it in. */
	public rewind(): void {
		this.path = this.firstPath;
		this.startedAt = this.firstStartedAt;
		this.inherited = true;
	}

	/** Rests at the end of its path. */
	public land(): void {
		if (this.startedAt > -math.huge) this.set(this.path.final);
	}

	/** Joins or leaves the clock, for a timeline whose time is `now * rate + offset`. */
	public schedule(rate: number, offset: number): void {
		const { path, startedAt } = this;
		this.rate = rate;
		this.offset = offset - startedAt;
		this.deadline = path.duration - TIME_TOLERANCE;
		if (rate > 0 && startedAt > -math.huge) return movers.add(this);
		// Leaving in the middle of a frame, it must still show that frame's value.
		if (movers.isWaiting(this)) this.stale = true;
		movers.remove(this);
	}

	/** Emits now, if it is stale. */
	public flush(): void {
		if (!this.stale) return;
		this.stale = false;
		protect(() => this.emit(this.get()));
	}

	public expire(): void {
		this.startedAt = -math.huge;
		this.offset = math.huge;
		movers.remove(this);
		if (this.owner) afterFrame(this.owner);
		this.emit(this.path.final);
	}
}

reserveFields(AnimatedValue, 16);

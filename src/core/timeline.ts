//!optimize 2
import type { AnimatedValue } from "./animated-value";
import { afterFrame, clock, syncClock, TIME_TOLERANCE, timers } from "./clock";
import { CueRunner } from "./cue-runner";
import type { Cue } from "./cues";
import type { Timer } from "./mover-list";
import { notify } from "./notify";
import { announceEnd, isLive, PlaybackStatus, TimelinePlayback } from "./playback";
import { reserveFields } from "./reserve-fields";

const NO_CUES: readonly Cue[] = [];

/** Keeps the time finite, and small enough for a loop to go on. */
const MOST_RATE = 1e9;

/** Whether a value is in a move of the current play. One that the play inherited does not hold it up. */
function isOwnMove(value: AnimatedValue): boolean {
	return !value.inherited && value.startedAt > -math.huge;
}

/** How fast a play moves its values. Moves that outlive it go on at their own speed. */
function speedOf(play: TimelinePlayback | undefined): number {
	const status = play?.status;
	return status === "paused" ? 0 : status === "playing" ? ((rawget(play, "ownSpeed") as number | undefined) ?? 1) : 1;
}

/**
 * Plays cues on a fixed set of values, one play at a time. Its time is 0 when a play starts.
 *
 * Every operation finishes changing state before `commit` calls any of the user's listeners, so a listener may safely
 * call any method.
 */
export class Timeline implements Timer {
	public slot = -1;
	public rate = 1;
	public offset = 0;
	public deadline = 0;
	/** The latest play, which may have ended. */
	public play?: TimelinePlayback;
	public readonly runner = new CueRunner();
	/** Set by `setClosed`. */
	public closed = false;
	/** Whether plays land at once. They still end on a frame, so a loop of plays cannot spin. */
	private instant = false;
	private timeScale = 1;

	public constructor(private readonly values: readonly AnimatedValue[]) {
		for (const value of values) value.owner = this;
	}

	/** Interrupts the current play, and begins another from where the values are. */
	public start(play: TimelinePlayback): void {
		const previous = this.play;
		if (play === previous || !isLive(play)) return;
		if (this.closed) return this.cancel(play);

		this.runner.load(play.cues, speedOf(previous));
		const interrupts = previous !== undefined && isLive(previous);
		if (interrupts) previous.status = "interrupted";

		const { immediate, reset } = play.options;
		const time = this.time();
		for (const value of this.values) {
			if (reset) value.set(value.initial);
			value.firstPath = value.path;
			value.firstStartedAt = value.startedAt -= time;
			value.inherited = true;
		}
		this.play = play;
		this.begin();
		if (immediate || this.instant) this.land();
		if (immediate) play.status = "finished";

		this.commit(0);
		if (interrupts) announceEnd(previous);
		if (this.runner.calls) this.runCalls(play);
		if (immediate) announceEnd(play);
	}

	/** Goes to a time by running the cues up to it, so the values are those that playing would give. */
	public seek(play: TimelinePlayback, time: number): void {
		this.start(play);
		if (!isLive(play) || this.instant) return;
		if (time < this.time()) {
			this.runner.load(play.cues);
			for (const value of this.values) value.rewind();
			this.begin();
		}
		this.runner.runTo(time);
		this.runner.calls = undefined;
		for (const value of this.values) value.stale = true;
		this.commit(time);
	}

	public finish(play: TimelinePlayback): void {
		this.start(play);
		if (!isLive(play)) return;
		this.land();
		this.conclude(play, "finished");
	}

	public cancel(play: TimelinePlayback): void {
		if (play === this.play) this.stop();
		else this.conclude(play, "cancelled");
	}

	/** Leaves every value where it is, also one that is finishing the move of an earlier play. */
	public stop(): void {
		if (this.play === undefined) return;
		this.runner.load(NO_CUES);
		const time = this.time();
		for (const value of this.values) value.freeze(time);
		if (isLive(this.play)) this.conclude(this.play, "cancelled");
		else this.commit(time);
	}

	/** A closed timeline writes nothing, and cancels every play. */
	public setClosed(closed: boolean): void {
		this.closed = closed;
		if (closed) this.stop();
	}

	public setPolicy(instant: boolean, timeScale: number): void {
		if (instant === this.instant && timeScale === this.timeScale) return;
		this.instant = instant;
		this.timeScale = timeScale;
		if (instant) this.land();
		this.retime();
	}

	/** Replaces the cues that the current play has yet to start. A seek retraces the change. */
	public revise(upcoming: readonly Cue[]): void {
		const cues = this.play!.cues as Cue[];
		for (const _ of this.runner.pending()) cues.pop();
		for (const cue of upcoming) cues.push(cue);
		this.runner.load(upcoming);
		this.retime();
	}

	/** Adds cues to the current play. */
	public extend(cues: readonly Cue[]): void {
		this.runner.add(cues);
		if (this.instant) this.land();
		this.retime();
	}

	/** Takes up a change in the play's status or speed, or in the time scale. */
	public retime(): void {
		const time = this.time();
		this.runner.runTo(time);
		this.commit(time);
		if (this.play) this.runCalls(this.play);
	}

	/** Seconds into the play. */
	public time(): number {
		return clock.now * this.rate + this.offset;
	}

	public expire(): void {
		const time = this.time();
		this.runner.runTo(time);
		afterFrame(this);
		// Whatever goes on moving is about to be drawn anyway.
		for (const value of this.values) if (value.startedAt > -math.huge) value.stale = false;
		this.commit(time);
	}

	public afterFrame(): void {
		const play = this.play!;
		this.runCalls(play);
		if (play.status !== "playing" || this.runner.upcoming()) return;
		for (const value of this.values) if (isOwnMove(value)) return;
		this.conclude(play, "finished");
	}

	/** Starts the cues of time 0. */
	private begin(): void {
		this.runner.runTo(0);
		for (const value of this.values) {
			// A value that is not taken over finishes its move, but an endless one would never do so.
			if (value.inherited && value.path.duration === math.huge) value.freeze(0);
		}
	}

	private land(): void {
		this.runner.landing = true;
		this.runner.runTo(math.huge);
		for (const value of this.values) value.land();
	}

	private conclude(play: TimelinePlayback, status: PlaybackStatus): void {
		play.status = status;
		this.commit(this.time());
		this.runCalls(play);
		announceEnd(play);
	}

	private runCalls(play: TimelinePlayback): void {
		const { calls } = this.runner;
		if (calls === undefined || play !== this.play) return;
		this.runner.calls = undefined;
		// One call may end the play, and the later ones are then steps that it never reached.
		for (const call of calls) if (isLive(play) || play.status === "finished") notify(this, call);
	}

	/** Makes this moment `time`, puts on the clock whatever has something left to do, and emits what is stale. */
	private commit(time: number): void {
		const { play, values } = this;
		const rate = math.min(speedOf(play) * this.timeScale, MOST_RATE);
		const offset = time - clock.now * rate;
		this.rate = rate;
		this.offset = offset;

		let moving = false;
		let stale = false;
		for (const value of values) {
			value.schedule(rate, offset);
			moving ||= isOwnMove(value);
			stale ||= value.stale;
		}

		// It waits for its next cue, or, with nothing to wait for, for the frame in which to end.
		const cue = this.runner.upcoming();
		if (play?.status === "playing" && (cue ? rate > 0 : !moving)) {
			this.deadline = cue ? cue.time - TIME_TOLERANCE : 0;
			timers.add(this);
		} else if (this.slot >= 0) {
			timers.remove(this);
		}

		syncClock();
		if (stale) for (const value of values) if (!this.closed) value.flush();
	}
}

reserveFields(Timeline, 16);

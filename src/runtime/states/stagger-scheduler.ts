import { ANIMATED, createPlayback, isLive, TimelinePlayback } from "../../core/playback";
import type { Holder } from "../contexts/presence";
import { PlayQueue } from "../play-queue";

/** Where a stagger begins. */
export type StaggerOrigin = "first" | "last" | "center";

/** A `useGroupAnimation`, or a nested `AnimationGroup`, that plays the states of the group around it. */
export interface Member {
	/** Rises in the order of rendering, which within one pass is tree order. */
	ticket: number;
	defines(state: string): boolean;
	/** Plays `state` after `delay` seconds, or lands it at once, and calls `onEnd` once, however that ends. */
	follow(state: string, delay: number, onEnd: () => void, lands: boolean): void;
}

export interface Choreography {
	readonly stagger: number;
	readonly maxStagger: number;
	readonly staggerFrom: StaggerOrigin;
	readonly delay: number;
	readonly onEnd?: (finished: boolean, state: string) => void;
}

/** One playing of a state by all members. */
interface Run {
	readonly state: string;
	/** Lasts for the run's delay, so that it follows the motion policy as the members do. */
	readonly lead: TimelinePlayback;
	readonly delay: number;
	/** The lead and the members that have not ended. */
	waiting: number;
	/** Gone once it has been called. */
	onEnd?: (finished: boolean) => void;
}

function stepsFrom(origin: StaggerOrigin, index: number, count: number): number {
	if (origin === "center") return math.floor(math.abs(index - (count - 1) / 2));
	return origin === "first" ? index : count - 1 - index;
}

function endRun(run: Run | undefined, finished: boolean): void {
	const onEnd = run?.onEnd;
	if (onEnd === undefined) return;
	run!.onEnd = undefined;
	onEnd(finished);
}

/** What an `AnimationGroup` does between renders: it starts its members in turn, and waits for them. */
export class StaggerScheduler implements Member, Holder {
	public ticket = 0;
	public readonly firm = true;
	public readonly plays = new PlayQueue([]);
	/** That of the latest render. */
	public choreography!: Choreography;
	private readonly members = new Set<Member>();
	/** The members that have yet to be told of the current state. */
	private readonly newcomers = new Set<Member>();
	private run?: Run;
	private closed = false;

	/** @param refresh Renders the group again, so that members who join in one commit are staggered together. */
	public constructor(private readonly refresh: () => void) {}

	/** Returns a function that undoes it. */
	public add(member: Member, isLate: boolean): () => void {
		this.members.add(member);
		this.newcomers.add(member);
		if (isLate) this.refresh();
		return () => {
			this.members.delete(member);
			this.newcomers.delete(member);
		};
	}

	public isAboutToStart(member: Member): boolean {
		return this.newcomers.has(member);
	}

	public defines(state: string): boolean {
		for (const member of this.members) if (member.defines(state)) return true;
		return false;
	}

	public follow(state: string, outerDelay: number, onEnd: () => void, lands: boolean): void {
		this.interrupt();
		const delay = lands ? 0 : outerDelay + this.choreography.delay;
		const lead = createPlayback(this.plays.timeline, [{ time: delay }], ANIMATED);
		const run: Run = { state, lead, delay, waiting: 1 };
		run.onEnd = (finished) => {
			const listener = this.choreography.onEnd;
			if (listener && !this.closed) task.spawn(listener, finished, state);
			onEnd();
		};
		this.run = run;
		this.plays.start(lead).onEnd(() => this.countEnd(run));
		for (const member of this.members) this.newcomers.add(member);
		this.startNewcomers(lands);
	}

	/** Returns false if there are newcomers, but no run for them to join. */
	public startNewcomers(lands = false): boolean {
		const { run } = this;
		if (run === undefined) return this.newcomers.isEmpty();

		const players = [...this.newcomers].filter((member) => member.defines(run.state));
		this.newcomers.clear();
		players.sort((a, b) => a.ticket < b.ticket);
		run.waiting += players.size();

		const { stagger, maxStagger, staggerFrom } = this.choreography;
		const count = players.size();
		const mostSteps = math.max(stepsFrom(staggerFrom, 0, count), stepsFrom(staggerFrom, count - 1, count), 1);
		const gap = math.min(stagger, maxStagger / mostSteps);
		const delay = isLive(run.lead) ? math.max(run.delay - this.plays.timeline.time(), 0) : 0;
		players.forEach((member, index) => {
			const offset = gap * stepsFrom(staggerFrom, index, count);
			member.follow(run.state, delay + offset, () => this.countEnd(run), lands);
		});
		return true;
	}

	/** Cancels the current run. Its members keep playing until they get another state. */
	public interrupt(): void {
		const { run } = this;
		this.run = undefined;
		endRun(run, false);
	}

	/** Closed on unmount, after which `onEnd` is not called. */
	public setClosed(closed: boolean): void {
		this.closed = closed;
		if (closed) this.interrupt();
	}

	private countEnd(run: Run): void {
		if (--run.waiting === 0) endRun(run, true);
	}
}

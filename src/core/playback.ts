//!optimize 2
import { checkNonNegative, checkType, fail } from "./checks/errors";
import type { Cue } from "./cues";
import { notify } from "./notify";

/** "interrupted" means that a later play took over; "cancelled", that it was stopped or unmounted. */
export type PlaybackStatus = "playing" | "paused" | "finished" | "interrupted" | "cancelled";

/** One play of an animation. Once it has ended, its controls do nothing. */
export interface Playback {
	readonly status: PlaybackStatus;
	/** How fast it plays: 2 is twice as fast, and 0 holds it. Assign to change it. @default 1 */
	speed: number;
	/**
	 * Calls `listener` exactly once when the play ends, or now if it has. `finished` is false if it was cut short.
	 * @returns A function that withdraws the listener.
	 */
	onEnd(listener: (finished: boolean) => void): () => void;
	/** Holds the values where they are. */
	pause(): void;
	/** Goes on from a pause. */
	resume(): void;
	/** Goes to `seconds` from the start, forward or back, with the values that playing would give. It runs no `call`. */
	seek(seconds: number): void;
	/** Ends the play and leaves the values where they are. */
	cancel(): void;
	/** Ends the play with every value where it would have ended. */
	finish(): void;
	/** Yields until the play ends, and returns whether it finished. */
	wait(): boolean;
	/** Resolves with whether the play finished. Cancelling the promise leaves the play alone. */
	toPromise(): Promise<boolean>;
}

/** How a play begins. */
export interface PlayOptions {
	/** Land on the end values within the call. @default false */
	readonly immediate?: boolean;
	/** Begin from the default values, at rest. @default false */
	readonly reset?: boolean;
}

export const ANIMATED: PlayOptions = {};
export const IMMEDIATE: PlayOptions = { immediate: true };

/** Three thousand years, in seconds. Much later, a frame's time would be lost in the rounding. */
const LATEST_SEEK = 1e11;

type EndListener = (finished: boolean) => void;

/** What a Playback asks of its timeline. */
interface PlaybackHost {
	readonly closed: boolean;
	retime(): void;
	seek(play: TimelinePlayback, seconds: number): void;
	cancel(play: TimelinePlayback): void;
	finish(play: TimelinePlayback): void;
}

/** The Playback that a timeline hands out. It holds what is one play's own; the timeline does the moving. */
export interface TimelinePlayback extends Playback {
	status: PlaybackStatus;
	/** Behind `speed`, which must stay absent from the table so that every assignment to it is seen. */
	ownSpeed?: number;
	listeners?: Array<{ callback?: EndListener }>;
	readonly timeline: PlaybackHost;
	cues: readonly Cue[];
	readonly options: PlayOptions;
}

export function isLive(play: Playback): boolean {
	return play.status === "playing" || play.status === "paused";
}

/** A listener that has to wait for the next frame may be withdrawn meanwhile. */
function deliver(listener: { callback?: EndListener }, finished: boolean): void {
	listener.callback?.(finished);
}

/** Tells the listeners of a play that has just ended. */
export function announceEnd(play: TimelinePlayback): void {
	const listeners = rawget(play, "listeners") as TimelinePlayback["listeners"];
	if (listeners === undefined) return;
	play.listeners = undefined;
	for (const listener of listeners) {
		if (listener.callback) notify(play.timeline, deliver, listener, play.status === "finished");
	}
}

function setPaused(play: TimelinePlayback, paused: boolean): void {
	if (!isLive(play)) return;
	play.status = paused ? "paused" : "playing";
	play.timeline.retime();
}

const methods: Omit<Playback, "status" | "speed"> = {
	onEnd(this: TimelinePlayback, callback) {
		checkType("Playback.onEnd", "listener", callback, "function");
		const listener: { callback?: EndListener } = { callback };
		(this.listeners ??= []).push(listener);
		if (!isLive(this)) announceEnd(this);
		return () => (listener.callback = undefined);
	},
	pause(this: TimelinePlayback) {
		setPaused(this, true);
	},
	resume(this: TimelinePlayback) {
		setPaused(this, false);
	},
	seek(this: TimelinePlayback, seconds) {
		checkNonNegative("Playback.seek", "seconds", seconds);
		if (isLive(this)) this.timeline.seek(this, math.min(seconds, LATEST_SEEK));
	},
	cancel(this: TimelinePlayback) {
		if (isLive(this)) this.timeline.cancel(this);
	},
	finish(this: TimelinePlayback) {
		if (isLive(this)) this.timeline.finish(this);
	},
	wait(this: TimelinePlayback) {
		if (isLive(this)) {
			if (!coroutine.isyieldable()) fail("Playback.wait", "cannot yield here; use onEnd");
			const thread = coroutine.running();
			// The thread may have been cancelled by then.
			this.onEnd(() => coroutine.status(thread) === "suspended" && task.spawn(thread));
			coroutine.yield();
		} else if (this.timeline.closed) {
			// Every play is now cancelled at once, so a loop that waits for each would never yield.
			task.wait();
		}
		return this.status === "finished";
	},
	toPromise(this: TimelinePlayback) {
		return new Promise((resolve, _, onCancel) => {
			onCancel(this.onEnd(resolve));
		});
	},
};

type Method = (play: unknown, argument: unknown) => unknown;

const checkedMethods = new Map<string, Method>();
for (const [name, method] of methods as unknown as Map<string, Method>) {
	checkedMethods.set(name, (play, argument) => {
		if (!typeIs(play, "table")) fail(`Playback.${name}`, `call it with a colon, as in playback:${name}()`);
		return method(play, argument);
	});
}

const metatable = {
	// An effect in Luau may return what `update` gave it, and React then calls that as its clean-up.
	__call: () => {},
	__index: (play: TimelinePlayback, key: string) =>
		key === "speed" ? (rawget(play, "ownSpeed") ?? 1) : checkedMethods.get(key),
	__newindex: (play: TimelinePlayback, key: string, value: unknown) => {
		if (key !== "speed") return rawset(play, key, value);
		checkNonNegative("Playback", "speed", value);
		rawset(play, "ownSpeed", value);
		if (isLive(play)) play.timeline.retime();
	},
} as unknown as LuaMetatable<object>;

/** A play that has yet to be started. A literal, since a class would grow its table field by field. */
export function createPlayback(timeline: PlaybackHost, cues: readonly Cue[], options: PlayOptions): TimelinePlayback {
	return setmetatable<object>({ status: "playing", timeline, cues, options }, metatable) as TimelinePlayback;
}

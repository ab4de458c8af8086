//!optimize 2
import { RunService } from "@rbxts/services";
import { ActiveList } from "./active-list";
import { MoverList, Timer } from "./mover-list";
import { protect } from "./protect";

/** Seconds by which a sum of frame times may fall short of a deadline: sixty times 1/60 is not quite 1. */
export const TIME_TOLERANCE = 1e-9;

export const timers = new ActiveList<Timer>();
export const movers = new MoverList();

const finishers: Array<{ afterFrame(): void }> = [];
let connection: RBXScriptConnection | undefined;
let inFrame = false;

/** `now` is the seconds since the clock last woke. It stands still between frames. `delta` is the latest frame's. */
export const clock = { now: 0, delta: 0 };

/** Whether a frame is being stepped. */
export function isInFrame(): boolean {
	return inFrame;
}

/** From within a frame: calls `afterFrame` once every value of that frame is written. */
export function afterFrame(finisher: { afterFrame(): void }): void {
	finishers.push(finisher);
}

/** Connects to the frame event while either list has entries, and otherwise disconnects. Call it after changing them. */
export function syncClock(): void {
	if (inFrame) return;
	if (!movers.entries.isEmpty() || !timers.entries.isEmpty()) {
		// PreRender shows a value in the frame that computes it, but a server has no render step.
		connection ??= (RunService.IsClient() ? RunService.PreRender : RunService.Heartbeat).Connect(stepFrame);
	} else if (connection) {
		connection.Disconnect();
		connection = undefined;
		clock.now = 0;
	}
}

function stepTimers(): void {
	while (timers.waiting > 0) {
		const timer = timers.entries[--timers.waiting];
		if (clock.now * timer.rate + timer.offset >= timer.deadline) timer.expire();
	}
}

function stepMovers(): void {
	movers.draw(clock.now);
}

/** One protected call serves the whole list, and resumes after an entry that threw. */
function walk(list: ActiveList<Timer>, step: () => void): void {
	list.waiting = list.entries.size();
	while (list.waiting > 0) protect(step);
}

function stepFrame(deltaTime: number): void {
	clock.now += deltaTime;
	clock.delta = deltaTime;
	inFrame = true;
	// Timers go first: a move that starts between two frames is drawn in the second.
	walk(timers, stepTimers);
	walk(movers, stepMovers);
	// The walks run backwards, so this restores the order of starting.
	while (!finishers.isEmpty()) finishers.pop()!.afterFrame();
	inFrame = false;
	syncClock();
}

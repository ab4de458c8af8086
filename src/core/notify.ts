import { warnOnce } from "./checks/warn-once";

/** The timeline that a listener belongs to. */
interface Source {
	readonly closed: boolean;
}

// A listener may start a play that ends at once and calls a listener. Luau's stack ends at about 200 nested threads.
const MOST_DEPTH = 40;
/** Of one timeline within one outermost listener. It bounds a chain that branches. */
const MOST_NESTED = 200;

let depth = 0;
const nested = new Map<Source, number>();

/**
 * Calls a user's listener in a thread of its own, so that it may yield or throw. A chain of listeners that does not end
 * goes on in the next frame, or ends if its timeline is closed, where no play can do anything.
 */
export function notify<Args extends unknown[]>(source: Source, listener: (...args: Args) => void, ...args: Args): void {
	if (depth > 0) {
		const count = (nested.get(source) ?? 0) + 1;
		nested.set(source, count);
		if (depth >= MOST_DEPTH || count > MOST_NESTED) {
			if (source.closed) return;
			warnOnce(
				"Playback",
				"listeners keep starting plays that end at once",
				"; the rest wait for the next frame",
			);
			task.delay(0, () => notify(source, listener, ...args));
			return;
		}
	}
	depth += 1;
	task.spawn(listener, ...args);
	if (--depth === 0) nested.clear();
}

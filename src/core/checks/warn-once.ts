/** Far more than a game has problems. It bounds the memory, should a `problem` hold something that keeps changing. */
const MOST_WARNINGS = 500;

const given = new Set<string>();
let count = 0;

/**
 * Warns of something that went wrong in a running game, the first time that `caller` has this `problem`.
 * @param detail Ends the message, and may differ each time: put values and instance names here.
 */
export function warnOnce(caller: string, problem: string, detail = ""): void {
	const key = `${caller}: ${problem}`;
	if (count >= MOST_WARNINGS || given.has(key)) return;
	given.add(key);
	count += 1;
	warn(key + detail);
	if (count === MOST_WARNINGS) warn(`Flowstate: there have been ${MOST_WARNINGS} warnings, and no more are shown`);
}

/** Lets every warning be given again, so that one spec does not silence the next. */
export function forgetWarnings(): void {
	given.clear();
	count = 0;
}

let seconds = 0;
/** What the last addition rounded away (Kahan summation). One clock serves many specs, and some let hours pass. */
let lost = 0;

/** The virtual time in seconds. Only frames move it. */
export function now() {
	return seconds;
}

export function advanceClock(dt: number) {
	const [before, step] = [seconds, dt + lost];
	seconds += step;
	lost = step - (seconds - before);
}

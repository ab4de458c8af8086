import type { Trial } from "./trial";

/** One line of the report. */
export interface Probe {
	/** What holds if it passes. */
	readonly claim: string;
	/** What a player would see if it did not. The report shows this on failure. */
	readonly ifWrong: string;
	/** May yield. It passes only if it returns, having expected something, and every expectation held. */
	readonly run: (trial: Trial) => void;
}

export interface Section {
	readonly title: string;
	/** May throw or yield, which costs only this section. */
	readonly load: () => readonly Probe[];
}

export type Verdict = "passed" | "failed" | "skipped";

export interface Result {
	readonly section: string;
	readonly claim: string;
	readonly verdict: Verdict;
	/** What was seen and expected, the reason for a skip, or what was measured. */
	readonly details: readonly string[];
}

export type Device = "touch" | "gamepad";

/** Whoever pressed Play. */
export interface Person {
	/** Yields until `isDone` holds. Returns the reason instead, if the person does not do it. */
	readonly ask: (device: Device, instruction: string, isDone: () => boolean) => string | undefined;
}

import { LUNE } from "./lune";

export type Severity = "error" | "warning";
export type OutputListener = (severity: Severity, message: string, traceback?: string) => void;

/** Hear every message, whoever has captured the output. */
export const outputWatchers = new Array<OutputListener>();

let listener: OutputListener | undefined;
let unheardErrors = 0;

/** Sends errors and warnings to a listener, in place of the terminal. */
export function captureOutput(newListener: OutputListener | undefined) {
	listener = newListener;
}

/** Reports a warning, or an error that ended a thread, as Roblox's output window would show it. */
export function report(severity: Severity, message: string, traceback?: string) {
	for (const watcher of outputWatchers) watcher(severity, message, traceback);
	if (listener) return listener(severity, message, traceback);
	if (severity === "error") unheardErrors += 1;
	LUNE.print(`${severity}: ${message}${traceback !== undefined ? `\n${traceback}` : ""}`);
}

/** Whether an error was reported with no listener to hear it. */
export function hasUnheardErrors() {
	return unheardErrors > 0;
}

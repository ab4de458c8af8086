import { forgetWarnings } from "../../src/core/checks/warn-once";
import { resetEngine } from "../../tools/engine";
import { step } from "./act";
import { errors, take, warnings } from "./output";
import { mounted } from "./render";

/** Ends a test: unmounts everything, resets the engine, and throws if an error or a warning was not taken. */
export function cleanUp() {
	// The frame lets out whatever was put off until after the unmount.
	for (const stage of [...mounted, () => step(), resetEngine, forgetWarnings]) {
		const [succeeded, problem] = pcall(stage);
		if (!succeeded) errors.push({ text: tostring(problem) });
	}

	const untaken = [
		...take(errors).map(({ text, traceback }) => `Unexpected error: ${text}\n${traceback ?? ""}`),
		...take(warnings).map(({ text }) => `Unexpected warning: ${text}`),
	];
	if (!untaken.isEmpty()) error(untaken.join("\n"), 0);
}

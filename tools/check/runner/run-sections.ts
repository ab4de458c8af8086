import { LogService } from "@rbxts/services";
import { attempt } from "./attempt";
import type { Person, Probe, Result, Section } from "./probe";
import { Stop, Trial } from "./trial";

/** For a probe, not counting the time that it waits for the person. */
const PROBE_SECONDS = 30;
const CLEAN_UP_SECONDS = 2;
/** An error in a frame handler repeats on each frame. */
const MAX_DETAILS = 8;

function runProbe({ claim, ifWrong, run }: Probe, section: string, person: Person): Result {
	const trial = new Trial(person);
	const { misses } = trial;
	const noteError = (problem: unknown) => misses.push(`saw an error, expected none: ${problem}`);
	trial.on(LogService.MessageOut, (message, kind) => {
		if (kind === Enum.MessageType.MessageError) noteError(message);
		else if (kind === Enum.MessageType.MessageWarning) trial.warnings.push(message);
	});

	let skipReason: string | undefined;
	const ending = attempt(
		() => run(trial),
		PROBE_SECONDS,
		() => trial.isAsking,
	);
	if (!ending.succeeded) {
		if (ending.problem instanceof Stop) skipReason = ending.problem.skipReason;
		else noteError(ending.problem);
	}
	for (const cleanUp of trial.cleanUps) {
		const cleaning = attempt(cleanUp, CLEAN_UP_SECONDS);
		if (!cleaning.succeeded) noteError(cleaning.problem);
	}

	if (!misses.isEmpty()) {
		const details = misses.filter((miss, index) => index < MAX_DETAILS && misses.indexOf(miss) === index);
		return { section, claim, verdict: "failed", details: [...details, `In a game: ${ifWrong}`] };
	}
	if (ending.succeeded && trial.expectations > 0) return { section, claim, verdict: "passed", details: trial.notes };
	return { section, claim, verdict: "skipped", details: [skipReason ?? "It compared nothing."] };
}

/** Runs every probe in turn, whatever becomes of the others. Yields. */
export function runSections(sections: readonly Section[], person: Person, onStart: (title: string) => void): Result[] {
	const results = new Array<Result>();
	for (const { title, load } of sections) {
		onStart(title);
		let probes: readonly Probe[] = [];
		const loading = attempt(() => (probes = load()), PROBE_SECONDS);
		if (!loading.succeeded) {
			const details = [`saw an error, expected none: ${loading.problem}`, "None of its probes ran."];
			results.push({ section: title, claim: "This section loads", verdict: "failed", details });
		}
		probes.forEach((probe, index) => {
			onStart(`${title}, ${index + 1} of ${probes.size()}`);
			results.push(runProbe(probe, title, person));
		});
	}
	return results;
}

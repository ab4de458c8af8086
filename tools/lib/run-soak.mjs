import { createInterface } from "node:readline";
import { startEngine } from "./start-engine.mjs";

export const SOAK_ENTRY = "spec/soak/main.ts";

const ROUND = "::round ";
// An endless loop never reaches a check.
const MAX_MS_PER_ACTION = 500;

/**
 * @typedef {object} SoakOptions
 * @property {number} seed That of the first round. Each later round takes the next.
 * @property {number} rounds
 * @property {number} actions How many there are in a round.
 * @property {number} engines How many processes share the rounds.
 * @property {string} [react]
 * @property {boolean} [strict]
 * @property {boolean} [log] Prints each action.
 */

/** `since` is the first round that a replay needs. Only a growing heap needs more than the one that failed. */
function printFailure({ seed, since, problem }, { actions, react, strict }) {
	const rounds = seed - since + 1;
	const flags = [`--seed ${since} --rounds ${rounds} --actions ${actions}`, rounds > 1 ? "--engines 1" : "--log"];
	if (react) flags.push(`--react ${react}`);
	if (strict) flags.push("--strict");
	console.log(`FAIL seed ${seed}: ${problem}\nReplay it with: npm run soak -- ${flags.join(" ")}\n`);
}

/** Runs one part of some rounds in an engine of its own, and adds those that pass to `passed`. */
async function runShare(part, first, last, options, passed) {
	const { actions, log, react, strict } = options;
	const args = [part, first, last, actions, log].map(String);
	const child = startEngine(SOAK_ENTRY, {
		args,
		react,
		dev: strict,
		optimize: true,
		stdio: ["ignore", "pipe", "inherit"],
	});
	const watchdog = setTimeout(() => child.kill(), 60_000 + actions * MAX_MS_PER_ACTION);
	let seed = first;
	let failure;
	for await (const line of createInterface({ input: child.stdout })) {
		if (!line.startsWith(ROUND)) {
			console.log(line);
			continue;
		}
		const round = JSON.parse(line.slice(ROUND.length));
		if (round.problem !== undefined) {
			failure = round;
			continue;
		}
		if (passed.push(round) % 20 === 0) console.log(`${part}: ${passed.length} of ${options.rounds} rounds`);
		seed += 1;
		watchdog.refresh();
	}
	clearTimeout(watchdog);
	const problem = child.killed ? "The round never ended" : "The engine stopped";
	if (seed <= last) printFailure(failure ?? { seed, since: seed, problem }, options);
}

/**
 * Plays compiled soak rounds, and prints each failure with the command that replays it.
 * @param {SoakOptions} options
 * @returns The rounds that passed, and the sums of what they counted.
 */
export async function runSoak(options) {
	const engines = Math.min(options.engines, options.rounds);
	const firstOf = (share) => options.seed + Math.floor((options.rounds * share) / engines);
	const runPart = async (/** @type {"play" | "bad data"} */ part) => {
		const rounds = [];
		const runOne = (_, share) => runShare(part, firstOf(share), firstOf(share + 1) - 1, options, rounds);
		await Promise.all(Array.from({ length: engines }, runOne));
		return rounds;
	};
	const played = await runPart("play");
	const fed = await runPart("bad data");
	const passed = played.filter(({ seed }) => fed.some((round) => round.seed === seed));

	const totals = new Map([
		["actions", passed.length * options.actions],
		["warnings of bad data", fed.reduce((sum, { warnings }) => sum + warnings, 0)],
	]);
	for (const { counts, instances } of passed) {
		for (const [name, count] of [...counts, ["instances freed", instances]]) {
			totals.set(name, (totals.get(name) ?? 0) + count);
		}
	}
	return { passed, totals };
}

/**
 * The soak of `npm test`. It runs outside Jest, whose timers keep every callback that they are given.
 * @param {Pick<SoakOptions, "react" | "strict">} options
 * @returns {Promise<import("./run-specs.mjs").Tally>}
 */
export async function runShortSoak(options) {
	const rounds = 6;
	const { passed, totals } = await runSoak({ ...options, seed: 1, rounds, actions: 150, engines: 2 });
	if (passed.length < rounds) return { passed: 0, failed: 1 };
	const unreached = [...totals.keys()].filter((name) => totals.get(name) === 0);
	const isThorough = unreached.length === 0;
	const actions = totals.get("actions");
	console.log(
		isThorough ? `PASS ${SOAK_ENTRY} (${actions} actions)` : `FAIL the soak reached no ${unreached.join(", ")}`,
	);
	return { passed: Number(isThorough), failed: Number(!isThorough) };
}

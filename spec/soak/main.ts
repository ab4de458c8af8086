import { HttpService } from "@rbxts/services";
import { writeLine } from "../../tools/engine";
import { runBadDataRound } from "./bad-data/round";
import { followHeap } from "./heap-trend";
import { runRound } from "./round";
import { COUNTED } from "./world";

/** For this many actions of a round, each hook or component is rendered once with bad data. */
const ACTIONS_PER_RENDER = 15;

const send = (result: object) => writeLine(`::round ${HttpService.JSONEncode(result)}`);

function play(first: number, last: number, actions: number, log?: (line: string) => void) {
	const checkHeap = followHeap();
	for (const seed of $range(first, last)) {
		const [succeeded, round] = pcall(() => runRound(seed, { actions, log }));
		if (!succeeded) return send({ seed, problem: round, since: seed });
		const [isFlat, growth] = pcall(checkHeap, round.heap);
		if (!isFlat) return send({ seed, problem: growth, since: first });
		send({ ...round, seed, growth, counts: COUNTED.map((name) => [name, round.counts.get(name) ?? 0]) });
	}
}

function feed(first: number, last: number, actions: number) {
	for (const seed of $range(first, last)) {
		const [succeeded, warnings] = pcall(runBadDataRound, seed, math.ceil(actions / ACTIONS_PER_RENDER));
		if (!succeeded) return send({ seed, problem: warnings, since: seed });
		send({ seed, warnings });
	}
}

/**
 * Runs one part of the rounds from one seed to another for `tools/soak.mjs`, up to the first that fails. The bad data has
 * a process of its own, since React keeps for good any tree from which the game has destroyed an instance.
 */
export function main([part, first, last, actions, log]: string[]) {
	const run: typeof play = part === "play" ? play : feed;
	run(tonumber(first)!, tonumber(last)!, tonumber(actions)!, log === "true" ? writeLine : undefined);
}

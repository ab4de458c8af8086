import { HttpService } from "@rbxts/services";
import { writeLine } from "../../tools/engine";
import { runBadDataRound } from "./bad-data/round";
import { followHeap } from "./heap-trend";
import { measureWithoutRoots } from "./memory";
import { runRound } from "./round";
import { COUNTED } from "./world";

/** For this many actions of a round, each hook or component is rendered once with bad data. */
const ACTIONS_PER_RENDER = 15;

const send = (result: object) => writeLine(`::round ${HttpService.JSONEncode(result)}`);

/** Plays the rounds from one seed to another for `tools/soak.mjs`, up to the first that fails. */
export function main([first, last, actions, log]: string[]) {
	const checkHeap = followHeap();
	// React itself keeps a tree for good once the game has destroyed or unparented one of its instances, as the bad data
	// does. So what the heap gains in that part of a round is left out.
	let [lastHeap, keptByBadData] = [0, 0];
	for (const seed of $range(tonumber(first)!, tonumber(last)!)) {
		const [succeeded, round] = pcall(() => {
			const warned = runBadDataRound(seed, math.ceil(tonumber(actions)! / ACTIONS_PER_RENDER));
			keptByBadData += measureWithoutRoots() - lastHeap;
			const result = runRound(seed, { actions: tonumber(actions)!, log: log === "true" ? writeLine : undefined });
			lastHeap = result.heap;
			return { ...result, warned };
		});
		if (!succeeded) return send({ seed, problem: round, since: seed });
		const [isFlat, growth] = pcall(checkHeap, round.heap - keptByBadData);
		if (!isFlat) return send({ seed, problem: growth, since: tonumber(first) });
		const counts = COUNTED.map((name) => [name as string, round.counts.get(name) ?? 0]);
		send({ ...round, seed, growth, counts: [...counts, ["warnings of bad data", round.warned]] });
	}
}

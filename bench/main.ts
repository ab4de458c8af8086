import { run as floating } from "./suites/floating";
import { run as groups } from "./suites/groups";
import { run as hooks } from "./suites/hooks";
import { run as idle } from "./suites/idle";
import { run as layout } from "./suites/layout";
import { run as life } from "./suites/life";
import { run as lists } from "./suites/lists";
import { run as otherWays } from "./suites/other-ways";
import { run as overlays } from "./suites/overlays";
import { run as reorder } from "./suites/reorder";
import { run as selects } from "./suites/select";
import { run as toasts } from "./suites/toasts";

const SUITES: ReadonlyArray<[name: string, run: () => void]> = [
	["hooks", hooks],
	["groups", groups],
	["life", life],
	["other-ways", otherWays],
	["lists", lists],
	["layout", layout],
	["reorder", reorder],
	["floating", floating],
	["overlays", overlays],
	["idle", idle],
	["select", selects],
	["toasts", toasts],
];

/** Runs the suites that the arguments name, or all. */
export function main(names: string[]): void {
	for (const name of names) {
		if (!SUITES.some(([known]) => known === name)) {
			error(`There is no suite "${name}"; the suites are ${SUITES.map(([known]) => known).join(", ")}`, 0);
		}
	}
	for (const [name, run] of SUITES) if (names.isEmpty() || names.includes(name)) run();
}

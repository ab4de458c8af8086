import path from "node:path";
import { buildGame } from "../lib/build-game.mjs";
import { BUILD, ROOT } from "../lib/paths.mjs";
import { writeInstances } from "../lib/write-instances.mjs";

/**
 * Compiles the library, the stories and their menu, and writes the tree of `tools/place.project.json` as a place.
 * @returns {string} The file, from the root of the checkout.
 */
export function buildPlace() {
	buildGame(["src", "stories", "tools/place/show-stories.client.tsx"]);
	return writeInstances(path.join(ROOT, "tools/place.project.json"), path.join(BUILD, "flowstate.rbxl"));
}

/**
 * Compiles the library and the self-check, and writes the tree of `tools/check.project.json` as a place.
 * @returns {string} The file, from the root of the checkout.
 */
export function buildCheck() {
	buildGame(["tools/place/run-check.client.ts"]);
	return writeInstances(path.join(ROOT, "tools/check.project.json"), path.join(BUILD, "flowstate-check.rbxl"));
}

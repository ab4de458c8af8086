import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../lib/paths.mjs";

const SOURCE = path.join(ROOT, "node_modules/@rbxts/pretty-react-hooks/out");
const IMPORTER = path.join(ROOT, "src/runtime/pretty-hooks.ts");

/** The folders of the hooks that a file names. */
function findHooks(/** @type {string} */ file) {
	return [...fs.readFileSync(file, "utf8").matchAll(/["/](use-[a-z-]+)"/g)].map(([, hook]) => hook);
}

/**
 * Copies the modules of pretty-react-hooks that the library imports, and those that they import.
 * @param {string} folder
 */
export function bundleHooks(folder) {
	const needed = new Set(findHooks(IMPORTER));
	for (const hook of needed) for (const other of findHooks(path.join(SOURCE, hook, `${hook}.lua`))) needed.add(other);

	const files = [...needed].flatMap((hook) => [`${hook}/init.lua`, `${hook}/${hook}.lua`]);
	for (const file of [...files, "utils/binding.lua", "utils/math.lua"]) {
		fs.cpSync(path.join(SOURCE, file), path.join(folder, file));
	}
}

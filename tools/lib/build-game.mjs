import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { compile } from "./compile.mjs";
import { BUILD, fromRoot, outputOf, ROOT } from "./paths.mjs";
import { listSources, readSources } from "./sources.mjs";

const FOLDERS = ["src", "spec", "stories", "bench", "tools"];
const SETTINGS = ["tsconfig.json", "tsconfig.game.json", "tools/game.project.json", "package-lock.json"];
const OUTPUT = path.join(BUILD, "game");
const STAMPS = path.join(BUILD, "game.json");

const hash = (/** @type {string[]} */ parts) => createHash("sha1").update(parts.join("\0")).digest("hex");

/** @returns {Record<string, { own: string, all: string }>} Hashes of each built file, alone and with its imports. */
function readStamps() {
	try {
		return JSON.parse(fs.readFileSync(STAMPS, "utf8"));
	} catch {
		return {};
	}
}

/** @param {Set<string>} keep */
function removeOutputExcept(keep) {
	fs.mkdirSync(OUTPUT, { recursive: true });
	for (const name of fs.readdirSync(OUTPUT, { recursive: true })) {
		const file = path.join(OUTPUT, name);
		if (name.endsWith(".luau") && !keep.has(fromRoot(file))) fs.rmSync(file, { force: true });
	}
}

/**
 * Compiles the engine, some files or folders, and all that they import into `build/game`.
 *
 * A file is compiled again when it or anything it imports has changed. Output that is out of date and was not asked
 * for is removed, so nothing stale can run. With `QUICK=1` in the environment only a file's own text counts, which is
 * several times faster, but misses a type error in a file that was not edited.
 * @param {string[]} [roots] Paths from the root of the checkout. By default, the whole game.
 * @throws An error whose message holds the compiler's.
 */
export function buildGame(roots = FOLDERS) {
	const files = listSources(FOLDERS).filter((file) => !file.startsWith("spec/types/"));
	const { texts, reach } = readSources(files);
	const declarations = files.filter((file) => file.endsWith(".d.ts"));
	const settings = hash([...SETTINGS, ...declarations].map((file) => fs.readFileSync(path.join(ROOT, file), "utf8")));
	const hashes = new Map(files.map((file) => [file, hash([settings, file, texts.get(file)])]));
	const stampOf = (/** @type {string} */ file) => ({
		own: hashes.get(file),
		all: hash(reach([file]).map((each) => hashes.get(each))),
	});
	const stamps = new Map(files.map((file) => [file, stampOf(file)]));

	const previous = fs.existsSync(path.join(BUILD, "include")) ? readStamps() : {};
	const depth = process.env.QUICK === "1" ? "own" : "all";
	const current = files.filter(
		(file) => previous[file]?.[depth] === stamps.get(file)[depth] && fs.existsSync(path.join(ROOT, outputOf(file))),
	);
	removeOutputExcept(new Set(current.map(outputOf)));

	const wanted = reach(listSources(["tools/engine", ...roots]).filter((file) => texts.has(file)));
	const stale = wanted.filter((file) => !current.includes(file) && !declarations.includes(file));
	if (stale.length === 0) return;

	// Recorded before as well, so that a build which is cut short leaves no old stamp on new output.
	const kept = current.map((file) => [file, previous[file]]);
	fs.writeFileSync(STAMPS, JSON.stringify(Object.fromEntries(kept)));
	const errors = compile(stale, declarations);
	if (errors !== undefined) throw new Error(errors);
	const built = stale.map((file) => [file, stamps.get(file)]);
	fs.writeFileSync(STAMPS, JSON.stringify(Object.fromEntries([...kept, ...built])));
}

import fs from "node:fs";
import path from "node:path";
import { fromRoot, ROOT } from "./paths.mjs";

const IMPORT = /\b(?:from|import)\s*\(?\s*"([^"]+)"/g;
const SUFFIXES = [".ts", ".tsx", ".d.ts", "/index.ts", "/index.tsx"];

/**
 * The TypeScript files at or below some paths. All paths are from the root of the checkout.
 * @param {string[]} paths
 * @returns {string[]}
 */
export function listSources(paths) {
	return paths
		.map((entry) => path.join(ROOT, entry))
		.filter((entry) => fs.existsSync(entry))
		.flatMap((entry) =>
			fs.statSync(entry).isFile()
				? [entry]
				: fs.readdirSync(entry, { recursive: true }).map((name) => path.join(entry, name)),
		)
		.filter((file) => /\.tsx?$/.test(file))
		.map(fromRoot)
		.sort();
}

/**
 * Reads source files, and which of them each one imports, without the seconds that the compiler takes to start.
 * @param {string[]} files
 */
export function readSources(files) {
	const texts = new Map(files.map((file) => [file, fs.readFileSync(path.join(ROOT, file), "utf8")]));
	/** The source that an import names, unless it is a package. */
	const resolve = (/** @type {string} */ file, /** @type {string} */ specifier) => {
		const target = specifier.startsWith(".")
			? path.posix.join(file, "..", specifier).replace(/\/$/, "")
			: specifier.replace(/^@rbxts\/flowstate(\/out)?/, "src");
		return SUFFIXES.map((suffix) => target + suffix).find((candidate) => texts.has(candidate));
	};
	const importsOf = (/** @type {string} */ file) =>
		[...texts.get(file).matchAll(IMPORT)].flatMap(([, specifier]) => resolve(file, specifier) ?? []);
	const imports = new Map(files.map((file) => [file, importsOf(file)]));

	/** Some files and all that they import, however indirectly. */
	const reach = (/** @type {string[]} */ roots) => {
		const reached = new Set(roots);
		for (const file of reached) imports.get(file).forEach((imported) => reached.add(imported));
		return [...reached];
	};
	return { texts, resolve, reach };
}

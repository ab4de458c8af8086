import path from "node:path";
import * as esbuild from "esbuild";
import { buildGame } from "../../lib/build-game.mjs";
import { BUILD, ROOT } from "../../lib/paths.mjs";
import { writeSources } from "./write-sources.mjs";

/** The folder that is served. */
export const SITE = path.join(BUILD, "gallery");

/** Bundles the page, and the stories' source for it to show. */
export async function buildPage() {
	await esbuild.build({
		entryPoints: ["index.html", "main.mjs", "style.css"].map((file) => path.join(ROOT, "tools/gallery/page", file)),
		outdir: SITE,
		bundle: true,
		format: "esm",
		loader: { ".html": "copy", ".woff2": "file" },
		logLevel: "silent",
	});
	writeSources(SITE);
}

/**
 * Compiles the stories and the program that runs them.
 * @returns {string | undefined} The compiler's errors.
 */
export function buildStories() {
	try {
		buildGame(["stories", "tools/gallery/lune"]);
	} catch (error) {
		return error.message;
	}
}

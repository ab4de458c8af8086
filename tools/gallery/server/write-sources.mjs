import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../../lib/paths.mjs";

const STORIES = path.join(ROOT, "stories");
const SUFFIX = ".story.tsx";

/** A story's own file, and then those in the folder of its name. */
function readSources(id) {
	const folder = path.join(STORIES, id);
	const parts = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => /\.tsx?$/.test(name)) : [];
	return [id + SUFFIX, ...parts.map((name) => `${id}/${name}`)].map((file) => ({
		file,
		text: fs.readFileSync(path.join(STORIES, file), "utf8"),
	}));
}

/** Writes `sources.json` in a folder: the files of each story, by its id. */
export function writeSources(folder) {
	const ids = fs.readdirSync(STORIES).flatMap((name) => (name.endsWith(SUFFIX) ? name.slice(0, -SUFFIX.length) : []));
	const sources = Object.fromEntries(ids.map((id) => [id, readSources(id)]));
	fs.writeFileSync(path.join(folder, "sources.json"), JSON.stringify(sources));
}

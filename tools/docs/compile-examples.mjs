import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { BUILD, ROOT } from "../lib/paths.mjs";
import { runCommand } from "../lib/run-command.mjs";

const RBXTSC = createRequire(import.meta.url).resolve("roblox-ts/out/CLI/cli.js");
const PROJECT = path.join(BUILD, "docs");
const EXAMPLE_PATH = /\S*examples\/(\S+\.md)\/[\w.-]+\.tsx?/g;
const FILE_COMMENT = /^\/\/ src\/\S*?([\w.-]+\.tsx?)\n/;

const TSCONFIG = {
	extends: "../../tsconfig.game.json",
	compilerOptions: {
		rootDirs: ["../../src", "examples"],
		outDir: "out",
		// roblox-ts insists on the first, though the packages are in the second.
		typeRoots: ["node_modules/@rbxts", "../../node_modules/@rbxts"],
	},
	include: ["../../src", "examples"],
};

const ROJO_PROJECT = {
	name: "docs",
	tree: {
		$className: "DataModel",
		ReplicatedStorage: {
			$path: "out",
			rbxts_include: { $path: "include", node_modules: { "@rbxts": { $path: "../../node_modules/@rbxts" } } },
		},
	},
};

/**
 * The file name of each example of a page. One that begins with a comment such as `// src/client/shop.tsx` takes that
 * name, so that the others can import it. Of several versions of a file, the last takes it.
 * @param {import("./read-page.mjs").Page["examples"]} examples
 * @returns {string[]}
 */
function nameExamples(examples) {
	const names = examples.map(({ code }) => FILE_COMMENT.exec(code)?.[1]);
	return examples.map(({ line, extension }, index) =>
		names[index] && names.lastIndexOf(names[index]) === index ? names[index] : `line-${line}.${extension}`,
	);
}

/**
 * Compiles each example as a module of a game that has the library's source.
 * @param {import("./read-page.mjs").Page[]} pages
 * @returns {Promise<string[]>} The compiler's errors, with the page and line of each.
 */
export async function compileExamples(pages) {
	const write = (/** @type {string} */ file, /** @type {string} */ text) => {
		fs.mkdirSync(path.dirname(path.join(PROJECT, file)), { recursive: true });
		fs.writeFileSync(path.join(PROJECT, file), text);
	};
	fs.rmSync(PROJECT, { recursive: true, force: true });
	write("tsconfig.json", JSON.stringify(TSCONFIG));
	write("default.project.json", JSON.stringify(ROJO_PROJECT));
	for (const { file, examples } of pages) {
		const names = nameExamples(examples);
		// The blank lines give the code the line numbers that it has in the page.
		for (const [index, { line, code }] of examples.entries()) {
			write(`examples/${file}/${names[index]}`, "\n".repeat(line) + code);
		}
	}

	const { ok, output } = await runCommand(ROOT, process.execPath, [RBXTSC, "--type", "game", "--project", PROJECT]);
	return ok ? [] : [output.replace(EXAMPLE_PATH, "$1")];
}

import fs from "node:fs";
import path from "node:path";
import { buildPackage } from "../lib/build-package.mjs";
import { BUILD, fromRoot, ROOT } from "../lib/paths.mjs";
import { writeInstances } from "../lib/write-instances.mjs";
import { bundleHooks } from "./bundle-hooks.mjs";
import { writeTypes } from "./write-types.mjs";

const OUTPUT = path.join(BUILD, "luau");
const PACKAGE = path.join(OUTPUT, "wally");
const TYPES_MARK = "-- The build writes the exported types here.";
const SCOPE = "src/node_modules/@rbxts";

/** What is copied, from the checkout to the package. @rbxts/react is a thin wrapper, which finds React in ReactLua. */
const COPIES = {
	"tools/luau/files": "src",
	out: "src/library",
	"node_modules/roblox-ts/include": "src/runtime",
	"node_modules/@rbxts/react/src": `${SCOPE}/react`,
	"node_modules/@rbxts/react-roblox/src": `${SCOPE}/react-roblox`,
	"node_modules/@rbxts/services/init.lua": `${SCOPE}/services.lua`,
};

/** The modules that stand for the game's own packages, and the names that those may have. */
const LINKS = {
	"ReactLua/React": ["React", "react"],
	"ReactLua/ReactRoblox": ["ReactRoblox", "react-roblox"],
	"charm/src": ["Charm", "charm"],
};

const BUNDLED = ["roblox-ts", "@rbxts/react", "@rbxts/react-roblox", "@rbxts/pretty-react-hooks", "@rbxts/services"];

const readManifest = (/** @type {string} */ folder) =>
	JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));

/**
 * @param {string} file
 * @param {string} text
 */
function write(file, text) {
	fs.mkdirSync(path.dirname(path.join(PACKAGE, file)), { recursive: true });
	fs.writeFileSync(path.join(PACKAGE, file), text);
}

/** The library's licence, and then those of the code that is bundled with it. */
function collectLicences() {
	const notices = BUNDLED.map((name) => {
		const folder = path.join(ROOT, "node_modules", name);
		const file = fs.readdirSync(folder).find((each) => each.startsWith("LICENSE"));
		return `${name}\n\n${file ? fs.readFileSync(path.join(folder, file), "utf8") : `${readManifest(folder).license} licence\n`}`;
	});
	return [fs.readFileSync(path.join(ROOT, "LICENSE"), "utf8"), ...notices].join("\n---\n\n");
}

/** It declares no dependency on React: a second copy would come with it, unless the game used that very package. */
function writeManifests() {
	const { version, description, license } = readManifest(ROOT);
	const fields = { name: "flowstate/flowstate", version, description, license, realm: "shared" };
	const lines = Object.entries(fields).map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
	// Wally requires the field. Only publishing reads it, and whoever does that names the index.
	write(
		"wally.toml",
		`[package]\n${lines.join("\n")}\nregistry = ${JSON.stringify(process.env.WALLY_REGISTRY ?? "")}\n`,
	);
	write("default.project.json", `${JSON.stringify({ name: "Flowstate", tree: { $path: "src" } }, null, "\t")}\n`);
}

/**
 * Builds the library for plain Luau, as a Wally package tree and as a model file.
 * @returns {Promise<{ tree: string, model: string }>} Both from the root of the checkout.
 */
export async function buildLuau() {
	await buildPackage();
	fs.rmSync(OUTPUT, { recursive: true, force: true });
	const filter = (/** @type {string} */ file) => !/\.(ts|tsbuildinfo)$/.test(file);
	for (const [from, to] of Object.entries(COPIES)) {
		fs.cpSync(path.join(ROOT, from), path.join(PACKAGE, to), { recursive: true, filter });
	}
	const entry = fs.readFileSync(path.join(PACKAGE, "src/init.luau"), "utf8");
	write("src/init.luau", entry.replace(TYPES_MARK, writeTypes));
	bundleHooks(path.join(PACKAGE, SCOPE, "pretty-react-hooks/out"));
	for (const [link, names] of Object.entries(LINKS)) {
		const list = names.map((name) => `"${name}"`).join(", ");
		write(`${SCOPE}/${link}.luau`, `return require(script.Parent.Parent.Parent.Parent.findHostPackage)(${list})\n`);
	}

	const licences = collectLicences();
	write("LICENSE", licences);
	write("src/LICENSE.luau", `--[==[\n${licences}]==]\nreturn nil\n`);
	writeManifests();

	const model = writeInstances(path.join(PACKAGE, "default.project.json"), path.join(OUTPUT, "Flowstate.rbxm"));
	return { tree: fromRoot(PACKAGE), model };
}

import { fromRoot } from "../lib/paths.mjs";
import { listSources, readSources } from "../lib/sources.mjs";

/** The folders of `src`, from the bottom up. A file may import from its own, and from those before it. */
const LAYERS = ["core", "floating", "input", "recipes", "runtime", "hooks", "components", "primitives", "charm"];
const FIRST_WITH_REACT = LAYERS.indexOf("runtime");

/** @param {string} file */
function layerOf(file) {
	return file === "src/index.ts" ? LAYERS.length : LAYERS.indexOf(file.split("/")[1]);
}

/** @type {ReturnType<typeof readSources> | undefined} */
let sources;

/** Calls `check` for each import and re-export, types included. What it returns is reported. */
function importRule(/** @type {(file: string, specifier: string, target?: string) => string | undefined} */ check) {
	return {
		create(context) {
			const file = fromRoot(context.filename);
			const { resolve } = (sources ??= readSources(listSources(["src"])));
			const visit = ({ source }) => {
				const message = source && check(file, source.value, resolve(file, source.value));
				if (message) context.report({ node: source, message });
			};
			return { ImportDeclaration: visit, ExportNamedDeclaration: visit, ExportAllDeclaration: visit };
		},
	};
}

/** An ESLint plugin for the direction of imports in `src`. */
export const importRules = {
	rules: {
		layers: importRule((file, specifier, target) => {
			const layer = layerOf(file);
			if (layer < 0) return `Put this file in one of ${LAYERS.join(", ")}.`;
			if (layer < FIRST_WITH_REACT && specifier.includes("react") && !target)
				return `${LAYERS[layer]} has no React.`;
			if (target && layerOf(target) > layer)
				return `${LAYERS[layer]} may not import ${target}, which is above it.`;
		}),
		"no-cycles": importRule((file, _, target) => {
			if (target && sources.reach([target]).includes(file)) return `${target} imports this file in turn.`;
		}),
	},
};

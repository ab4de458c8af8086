import js from "@eslint/js";
import robloxTs from "eslint-plugin-roblox-ts";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { importRules } from "./tools/lint/import-rules.mjs";

export default defineConfig(
	{ ignores: ["build", "out", "include"] },
	{
		files: ["**/*.mjs"],
		extends: [js.configs.recommended],
		languageOptions: { globals: globals.nodeBuiltin },
		rules: { eqeqeq: "error", "prefer-const": "error" },
	},
	{ files: ["tools/gallery/page/*.mjs"], languageOptions: { globals: globals.browser } },
	{
		files: ["**/*.{ts,tsx}"],
		extends: [typescript.configs.recommended, robloxTs.configs.recommended],
		languageOptions: {
			parserOptions: {
				project: "tsconfig.game.json",
				projectService: false,
				tsconfigRootDir: import.meta.dirname,
			},
		},
		rules: {
			"@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
			// This `require` is the one that loads a ModuleScript.
			"@typescript-eslint/no-require-imports": "off",
			// Hooks return tuples.
			"roblox-ts/no-user-defined-lua-tuple": "off",
		},
	},
	{
		files: ["src/**/*.{ts,tsx}"],
		plugins: { imports: importRules },
		rules: {
			"imports/layers": "error",
			"imports/no-cycles": "error",
			"@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
			"@typescript-eslint/no-restricted-imports": [
				"error",
				{
					name: "@rbxts/pretty-react-hooks",
					message: "Its index loads 80 modules and sets a global. Import from src/runtime/pretty-hooks.ts.",
				},
			],
		},
	},
);

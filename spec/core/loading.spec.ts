import { describe, expect, it } from "@rbxts/jest-globals";
import { ReplicatedStorage } from "@rbxts/services";
import { createLoader } from "../../tools/engine";
import { advance, create, find, playerGui, query } from "../support";

const SCOPE = find("@rbxts", ReplicatedStorage);

/** Starts a roblox-ts runtime that has loaded nothing, and lists the modules that it goes on to run. */
function startRuntime(globals: object) {
	const ran = new Array<Instance>();
	const load = createLoader(
		({ instance }) => {
			ran.push(instance);
			return undefined;
		},
		{ _G: globals },
	);
	const runtime = load(find("RuntimeLib", ReplicatedStorage)) as {
		import: (from: Instance, module: Instance) => unknown;
	};
	return { ran, load: <T>(module: Instance) => runtime.import(script, module) as T };
}

const packageOf = (name: string) => SCOPE.FindFirstChild(name)!;

/** The runtime marks each module in _G, by its instance. A global is anything else. */
function namesIn(globals: object) {
	const names = new Array<string>();
	for (const [key] of pairs(globals)) if (typeIs(key, "string")) names.push(key);
	return names.sort();
}

function loadAfterReact() {
	const globals = {};
	const { ran, load } = startRuntime(globals);
	load(packageOf("react"));
	load(packageOf("react-roblox"));
	const namesBefore = namesIn(globals);
	ran.clear();
	load(ReplicatedStorage.FindFirstChild("Flowstate")!);
	return { globals, namesBefore, ran };
}

describe("loading the library", () => {
	it("sets no global", () => {
		const { globals, namesBefore } = loadAfterReact();
		expect(namesIn(globals)).toEqual(namesBefore);
	});

	it("runs only the helpers that it uses from other packages", () => {
		const others = loadAfterReact().ran.filter((module) => module.IsDescendantOf(SCOPE));
		expect(others.includes(packageOf("pretty-react-hooks").FindFirstChild("out")!)).toBe(false);
		expect(others.size()).toBeLessThan(25);
	});

	it("leaves a copy of React that loads later able to render", () => {
		const { globals } = loadAfterReact();
		const { load } = startRuntime(
			setmetatable({}, { __index: (_, key) => (typeIs(key, "string") ? rawget(globals, key) : undefined) }),
		);
		const React = load<typeof import("@rbxts/react")>(packageOf("react"));
		const { createRoot } = load<typeof import("@rbxts/react-roblox")>(packageOf("react-roblox"));
		const root = createRoot(create("ScreenGui", playerGui));
		root.render(React.createElement("frame", { key: "Later" }));
		advance(0.1);
		expect(query("Later")).toBeDefined();
		root.unmount();
		advance(0.1);
	});
});

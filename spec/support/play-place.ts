import { HttpService } from "@rbxts/services";
import { createLoader, mountFile, readFile } from "../../tools/engine";
import { create } from "./instances";
import { find } from "./render";

/**
 * Reads the place that `NAME.cases.mjs` built, and starts its LocalScript on nothing but the modules in that file.
 * @param globals Replaces some globals in the place's scripts.
 */
export function playPlace(name: string, globals?: object) {
	const place = create("Folder");
	mountFile(HttpService.JSONDecode(readFile(`build/cases/${name}.json`)) as string, place);
	const storage = find("ReplicatedStorage", place);
	const placeGame = {
		GetService: (_: unknown, service: keyof Services) =>
			service === "ReplicatedStorage" ? storage : game.GetService(service),
		IsLoaded: () => true,
	};
	// The rest is the real game's, so that `IsDescendantOf(game)` holds.
	setmetatable(placeGame, { __index: (_, key) => game[key as never] });
	const load = createLoader(undefined, { game: placeGame, _G: {}, ...globals });
	task.spawn(load, find("StarterPlayerScripts", place).FindFirstChildOfClass("LocalScript")!);
	return place;
}

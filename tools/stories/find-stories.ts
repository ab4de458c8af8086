import type React from "@rbxts/react";
import { placeStory } from "./groups";

/** What `CreateReactStory` returns, as far as the gallery and the place use it. */
export interface Story {
	summary?: string;
	controls?: object;
	story: (props: { controls: object; target: Frame }) => React.Element;
}

/** A story that has been found. It is loaded only when asked for, so that a broken one spoils no other. */
export interface StoryEntry {
	/** Its file's name: `level-up` for `level-up.story.tsx`. */
	id: string;
	title: string;
	/** The heading that it is listed under. */
	group: string;
	rank: number;
	load: () => Story;
}

interface Runtime {
	import: (from: Instance, module: Instance) => unknown;
}

/** The stories in the game, group by group. */
export function findStories(): StoryEntry[] {
	const storage = game.GetService("ReplicatedStorage");
	const runtime = require(
		storage.WaitForChild("rbxts_include").WaitForChild("RuntimeLib") as ModuleScript,
	) as Runtime;

	return storage
		.WaitForChild("stories")
		.GetDescendants()
		.mapFiltered((module) => {
			const [id] = module.Name.match("^(.+)%.story$");
			if (!typeIs(id, "string")) return undefined;
			const title = id.gsub("%-", " ")[0].gsub("^%l", string.upper)[0];
			return { id, title, ...placeStory(id), load: () => runtime.import(script, module) as Story };
		})
		.sort((a, b) => (a.rank === b.rank ? a.id < b.id : a.rank < b.rank));
}

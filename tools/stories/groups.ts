const GROUPS: Array<[name: string, ids: string[]]> = [
	["Start here", ["showcase"]],
	["States", ["playground", "button", "level-up", "cards", "motion-policy"]],
	["Lists and layout", ["inventory", "leaderboard", "reorder", "shared-element"]],
	["Overlays", ["dialogs", "bottom-sheet", "popovers", "anchors", "menus", "tooltips", "toasts", "windows"]],
	["Controls", ["tabs", "select-menu", "slider", "switch", "progress-bar", "collapsible"]],
];

/** A story's heading, and its rank among all stories. Those that are not listed above come last, under "More". */
export function placeStory(id: string): { group: string; rank: number } {
	let rank = 0;
	for (const [group, ids] of GROUPS) {
		if (ids.includes(id)) return { group, rank: rank + ids.indexOf(id) };
		rank += ids.size();
	}
	return { group: "More", rank };
}

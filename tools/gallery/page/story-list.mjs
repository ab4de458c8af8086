import { byId, create } from "./dom.mjs";

/** Lists the stories, with a heading wherever the group changes. */
export function listStories(stories, onChoose) {
	stories.forEach(({ id, title, group }, index) => {
		if (group !== stories[index - 1]?.group) byId("stories").append(create("h2", {}, group));
		byId("stories").append(create("button", { value: id, onclick: () => onChoose(id) }, title));
	});
}

/** Marks a story as the open one, and returns its title. */
export function markStory(id) {
	for (const link of byId("stories").children) link.ariaCurrent = link.value === id ? "page" : null;
	return document.querySelector("[aria-current]")?.textContent ?? id;
}

import { expect, it } from "@rbxts/jest-globals";
import { drawOrder } from "../../tools/engine";
import { findStories } from "../../tools/stories/find-stories";
import { advance, find, player, query } from "../support";
import { playPlace } from "../support/play-place";

const shownTexts = () => drawOrder().mapFiltered(({ node }) => node.get<string | undefined>("Text"));

it("shows every story behind a menu on Play, and a story from the file animates", () => {
	const place = playPlace("place");
	advance(0.5);
	expect(query("flowstate.storybook", place)).toBeDefined();
	for (const ownTool of ["engine", "jest", "spec"]) expect(query(ownTool, place)).toBeUndefined();

	for (const { id } of findStories()) {
		player.click(find<TextButton>(id, find("Menu")));
		advance(0.2);
		expect(find("Shown").GetChildren().size()).toBe(1);
		expect(query("Stage")).toBeDefined();
	}

	player.click(find<TextButton>("inventory", find("Menu")));
	advance(1);
	player.click(find<TextButton>("Drop Healing potion"));
	advance(0.1);
	expect(shownTexts()).toContain("Healing potion");
	advance(1.5);
	expect(shownTexts()).never.toContain("Healing potion");
	expect(shownTexts()).toContain("2 of 5");
});

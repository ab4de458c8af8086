import { afterEach, expect, it } from "@rbxts/jest-globals";
import { GuiService } from "@rbxts/services";
import { findStories } from "../../tools/stories/find-stories";
import { MountedStory, mountStory } from "../../tools/stories/mount-story";
import { act, advance, create, describeBothSignals, find, player, playerGui, step } from "../support";

let mounted: MountedStory;

function open(id: string) {
	const story = findStories()
		.find((entry) => entry.id === id)!
		.load();
	const screen = create("ScreenGui", playerGui, { ZIndexBehavior: Enum.ZIndexBehavior.Sibling });
	mounted = act(() => mountStory(story, screen));
	step();
}

/** Presses each button, and lets the motion end. */
function push(...buttons: Array<Parameters<typeof player.push>[0]>) {
	for (const button of buttons) {
		player.push(button);
		advance(1, 10);
	}
}

describeBothSignals("the stories of controls", () => {
	afterEach(() => act(mounted.unmount));

	it("flip a switch by gamepad", () => {
		open("switch");
		const sides = () => ["Music", "Shadows"].map((name) => find("Thumb", find(name)).Position.X.Scale);
		expect(sides()).toEqual([1, 0]);
		push("ButtonSelect", "ButtonA", "DPadDown", "ButtonA");
		expect(sides()).toEqual([0, 1]);
	});

	it("move a slider by gamepad, as far as its end", () => {
		open("slider");
		const places = () => ["Effects", "Music"].map((name) => find("Thumb", find(name)).Position.X.Scale);
		push("ButtonSelect", "DPadLeft", "DPadLeft", "DPadDown");
		for (const _ of $range(1, 7)) push("DPadRight");
		expect(places()).toEqual([0.5, 1]);
	});

	it("move a slider by dragging, and let go of it", () => {
		open("slider");
		const track = find("Track", find("Music"));
		for (const [by, x, text] of [
			["mouse", 0, "0%"],
			["touch", 1900, "100%"],
		] as const) {
			player.drag(track, [x, 500], { by, seconds: 0.1 });
			player.move(track);
			expect(find<TextLabel>("Value", find("Music")).Text).toBe(text);
		}
	});

	it("drain and fill a progress bar by gamepad", () => {
		open("progress-bar");
		push("ButtonSelect", "ButtonA", "ButtonA", "ButtonA");
		expect(find("Indicator").Size.X.Scale).toBe(0.25);
		push("DPadRight", "ButtonA");
		expect(find("Indicator").Size.X.Scale).toBe(1);
	});

	it("choose from a select menu by gamepad, starting on the current choice", () => {
		open("select-menu");
		push("ButtonSelect", "ButtonA");
		const first = GuiService.SelectedObject!;
		expect([(first as TextButton).Text, first.BackgroundTransparency]).toEqual(["High", 0]);
		push("DPadUp", "ButtonA");
		expect([(GuiService.SelectedObject as TextButton).Text, first.IsDescendantOf(playerGui)]).toEqual([
			"Medium",
			false,
		]);
	});
});

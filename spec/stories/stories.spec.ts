import { expect, it } from "@rbxts/jest-globals";
import { drawOrder } from "../../tools/engine";
import { findStories, StoryEntry } from "../../tools/stories/find-stories";
import { mountStory } from "../../tools/stories/mount-story";
import {
	act,
	advance,
	create,
	describeBothSignals,
	frameConnections,
	leftovers,
	PHONE,
	playerGui,
	seeded,
	setRunContext,
	setScreen,
	step,
} from "../support";
import { playAtRandom } from "./play-at-random";

const MOVES = 40;

function mount({ load }: StoryEntry) {
	const story = load();
	const screen = create("ScreenGui", playerGui, { ZIndexBehavior: Enum.ZIndexBehavior.Sibling });
	const before = leftovers();
	return { before, mounted: act(() => mountStory(story, screen)) };
}

it("finds the stories by their files", () => {
	expect(findStories().map(({ title }) => title)).toContain("Level up");
});

for (const entry of findStories()) {
	describeBothSignals(`the story ${entry.id}`, (behavior) => {
		it("moves when it is played with, and leaves nothing behind when it goes", () => {
			const { before, mounted } = mount(entry);
			const random = seeded(behavior === "immediate" ? 1 : 2);
			advance(3, 2);

			let hasMoved = false;
			for (const _ of $range(1, MOVES)) {
				playAtRandom(mounted, random);
				hasMoved ||= frameConnections() > 0;
			}
			act(mounted.unmount);
			step();

			expect(hasMoved).toBe(true);
			expect(leftovers()).toEqual(before);
		});
	});

	it(`the story ${entry.id} keeps to its frame in Studio's edit mode, as under UI Labs`, () => {
		setRunContext("edit");
		const screen = create("ScreenGui", game.GetService("CoreGui" as keyof Services), {
			ZIndexBehavior: Enum.ZIndexBehavior.Sibling,
		});
		const mounted = act(() => mountStory(entry.load(), screen));
		const random = seeded(3);
		for (const _ of $range(1, MOVES / 2)) playAtRandom(mounted, random);
		const elsewhere = playerGui.GetChildren();
		act(mounted.unmount);
		screen.Destroy();

		expect(elsewhere).toEqual([]);
	});

	it(`the story ${entry.id} has a summary, fits on a phone and comes to rest`, () => {
		setScreen(PHONE);
		const { mounted } = mount(entry);
		advance(10, 2);
		const connections = frameConnections();
		const screen = drawOrder()[0];
		const cutOff = drawOrder().filter(({ geometry: { x, y, width, height }, clip }) => {
			const isInside =
				x >= 0 && y >= 0 && x + width <= screen.geometry.width && y + height <= screen.geometry.height;
			return clip === screen.clip && !isInside;
		});
		const names = cutOff.map(({ node }) => node.fullName());
		act(mounted.unmount);

		expect(entry.load().summary).toEqual(expect.any("string"));
		expect(names).toEqual([]);
		expect(connections).toBe(0);
	});
}

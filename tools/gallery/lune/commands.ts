import { createPlayer, flushReact, setReducedMotion, setScreen, stepFrame } from "../../engine";
import { resetInput } from "../../engine/input/reset-input";
import { getFocusedTextBox } from "../../engine/input/text-box";
import { PLAYER_GUI } from "../../engine/services/players";
import { findStories } from "../../stories/find-stories";
import { MountedStory, mountStory } from "../../stories/mount-story";
import { describeControl, parseControl } from "./wire-controls";

const stories = findStories();
const player = createPlayer();
let mounted: MountedStory | undefined;

const screen = new Instance("ScreenGui");
screen.ResetOnSpawn = false;
screen.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;
screen.Parent = PLAYER_GUI.instance;

function open(id: string) {
	mounted?.unmount();
	mounted = undefined;
	flushReact();
	resetInput();

	const entry = stories.find((candidate) => candidate.id === id) ?? error(`There is no story "${id}"`, 0);
	const story = entry.load();
	mounted = mountStory(story, screen);
	return { summary: story.summary, controls: mounted.controls.map(describeControl) };
}

function control(index: number, value: unknown) {
	const target = mounted?.controls[index] ?? error(`The story has no control number ${index}`, 0);
	mounted!.setControl(target, parseControl(target, value));
}

function erase() {
	const box = getFocusedTextBox();
	box?.set("Text", box.get<string>("Text").gsub(`${utf8.charpattern}$`, "")[0]);
}

const { move, press, release, wheel, touch, slide, lift, keyDown, keyUp, write } = player;

/** What the page may ask for, by name. What a command returns is sent back. */
export const COMMANDS: Record<string, Callback | undefined> = {
	list: () => stories.map(({ id, title, group }) => ({ id, title, group })),
	open,
	control,
	step: stepFrame,
	...{ setScreen, setReducedMotion },
	...{ move, press, release, wheel, touch, slide, lift, keyDown, keyUp, write, erase },
};

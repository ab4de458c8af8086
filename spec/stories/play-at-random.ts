import { drawOrder } from "../../tools/engine";
import type { Control } from "../../tools/stories/controls";
import type { MountedStory } from "../../tools/stories/mount-story";
import { act, advance, player, Seeded, setReducedMotion } from "../support";

const BUTTONS = ["ButtonSelect", "DPadUp", "DPadDown", "DPadLeft", "DPadRight", "ButtonA", "ButtonB"] as const;
/** Seconds, and frames a second. */
const WAITS = [
	[0, 20],
	[0.05, 20],
	[0.2, 10],
	[0.8, 3.75],
];

function pickValue({ kind, value, options, min, max }: Control, random: Seeded) {
	if (options) return random.pick(options).value;
	if (kind === "Boolean") return !(value as boolean);
	if (kind === "String") return random.pick(["", "<b>A long line & more</b> ".rep(4)]);
	if (kind === "Color3") return Color3.fromHSV(random.number(), 1, 1);
	return random.pick([min ?? value, max ?? value, value]);
}

/** Does one thing that a visitor might: with a pointer, a gamepad or the controls. Then lets a moment pass. */
export function playAtRandom({ controls, setControl }: MountedStory, random: Seeded) {
	const objects = drawOrder().map(({ node }) => node.instance as GuiObject);
	const buttons = objects.filter((object) => object.IsA("GuiButton"));
	const target = random.pick(buttons.isEmpty() || random.chance(0.2) ? objects : buttons);
	const away = target.AbsolutePosition.add(new Vector2(random.number(-300, 300), random.number(-100, 100)));
	const control = controls.isEmpty() ? undefined : random.pick(controls);

	random.pick<() => unknown>([
		() => player.click(target),
		() => player.click(target),
		() => player.tap(target),
		() => player.move(target),
		() => player.wheel(random.pick([-1, 1]), target),
		() => player.drag(target, away, { by: random.pick(["mouse", "touch"] as const), seconds: 0.05 }),
		() => player.push(random.pick(BUTTONS)),
		() => act(() => control && setControl(control, pickValue(control, random))),
		() => act(() => setReducedMotion(random.chance(0.3))),
	])();
	// Motion is the same at any frame rate, so a long wait can have long frames, which costs less.
	const [seconds, hz] = random.pick(WAITS);
	advance(seconds, hz);
}

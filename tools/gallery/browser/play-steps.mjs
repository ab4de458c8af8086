import { pointOf } from "./locate.mjs";
import { advance } from "./open-story.mjs";

const FRAME_SECONDS = 1 / 60;
const DRAG_SECONDS = 0.15;

function toNumber(text) {
	if (text === "" || !Number.isFinite(Number(text))) throw new Error(`"${text}" is not a number.`);
	return Number(text);
}

/** Gives a control a value as its input would, which also works while the controls are hidden. */
async function setControl(page, assignment) {
	const [, name, value] = /^(.*?)=(.*)$/s.exec(assignment) ?? [];
	const input = page.locator(`#controls [aria-label=${JSON.stringify(name ?? "")}]`);
	if ((await input.count()) === 0) throw new Error(`set:${assignment} names no control of this story.`);
	await input.evaluate((element, text) => {
		if (element.type === "checkbox") element.checked = text === "true";
		else element.value = text;
		element.dispatchEvent(new Event("input"));
	}, value);
}

/**
 * Plays steps such as `click:Open` and `wait:0.2` on a paused page. docs/contributing/stories.md lists them.
 * @param {import("playwright-core").Page} page
 * @param {string[]} steps
 * @param {object} [hooks]
 * @param {(name: string) => Promise<void>} [hooks.shot] Does the step `shot`.
 * @param {(seconds: number) => Promise<void>} [hooks.wait] Lets time pass.
 * @param {number} [hooks.travel] The seconds that the pointer takes to reach a target.
 */
export async function playSteps(page, steps, { shot, wait = (seconds) => advance(page, seconds), travel = 0 } = {}) {
	let pointer;
	const glide = async ([x, y], seconds) => {
		const [fromX, fromY] = pointer ?? [x, y];
		const frames = pointer ? Math.round(seconds / FRAME_SECONDS) : 0;
		for (let frame = 1; frame <= frames; frame++) {
			await wait(FRAME_SECONDS);
			const share = seconds === travel ? 1 - (1 - frame / frames) ** 3 : frame / frames;
			await page.mouse.move(fromX + (x - fromX) * share, fromY + (y - fromY) * share);
		}
		if (frames === 0) await page.mouse.move(x, y);
		pointer = [x, y];
	};
	const move = async (target) => target && glide(await pointOf(page, target), travel);
	const press = (target) => move(target).then(() => page.mouse.down());

	const actions = {
		wait: (seconds) => wait(toNumber(seconds)),
		move,
		press,
		release: () => page.mouse.up(),
		click: async (target) => {
			await press(target);
			await wait(travel / 3);
			await page.mouse.up();
		},
		rightclick: async (target) => {
			await move(target);
			await page.mouse.down({ button: "right" });
			await page.mouse.up({ button: "right" });
		},
		drag: (offset) => {
			if (!pointer) throw new Error("drag needs a press before it.");
			const [x, y = 0] = offset.split(",").map(toNumber);
			return glide([pointer[0] + x, pointer[1] + y], DRAG_SECONDS);
		},
		wheel: (notches) =>
			page.locator("#screen").dispatchEvent("wheel", {
				deltaY: toNumber(notches) * 100,
				clientX: pointer?.[0],
				clientY: pointer?.[1],
			}),
		key: (key) => page.keyboard.press(key),
		type: async (text) => {
			for (const key of text) await page.locator("#screen").dispatchEvent("keydown", { key });
		},
		set: (assignment) => setControl(page, assignment),
		...(shot && { shot }),
	};

	for (const step of steps) {
		const [, verb, argument] = /^([^:]*):?(.*)$/s.exec(step);
		if (!Object.hasOwn(actions, verb))
			throw new Error(`"${step}" is no step. Use ${Object.keys(actions).join(", ")}.`);
		await actions[verb](argument);
		await advance(page);
	}
}

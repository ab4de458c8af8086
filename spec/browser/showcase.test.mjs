import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { locate } from "../../tools/gallery/browser/locate.mjs";
import { problemsOn } from "../../tools/gallery/browser/open-story.mjs";
import { playSteps } from "../../tools/gallery/browser/play-steps.mjs";
import { useGallery } from "./use-gallery.mjs";

const shows = async (page, target) => (await locate(page, target).count()) > 0;
const statusOf = (page) => locate(page, "Status").locator(".text").allTextContents();
const selectionOn = (page) => page.locator(".selected").evaluate((own) => `${own.dataset.name} ${own.textContent}`);

/** The wares in the hotbar, from left to right. */
function hotbarOf(page) {
	return page
		.locator('[data-name^="Use "]')
		.evaluateAll((slots) =>
			slots
				.sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
				.map(({ dataset }) => dataset.name.slice("Use ".length)),
		);
}

/** Plays steps, and lets each one's motion all but end. A step with no verb is a key. */
function play(page, ...steps) {
	const withVerb = (step) => (step.includes(":") ? step : `key:${step}`);
	return playSteps(
		page,
		steps.flatMap((step) => [withVerb(step), step.startsWith("Arrow") ? "wait:0.05" : "wait:0.5"]),
	);
}

describe("the showcase", () => {
	const open = useGallery();

	for (const [screen, pointer] of [
		["phone", "mouse"],
		["320x510", "touch"],
	]) {
		it(`is played through by ${pointer}, on a display of "${screen}"`, async () => {
			const page = await open("showcase", { paused: true, bare: true, screen, pointer });
			await play(page, "wait:0", "click:Slime", "wait:0.3");
			assert.deepEqual(await statusOf(page), ["80 health", "540"]);

			await play(page, "click:Merchant", "click:Skip", "click:Next", "click:Skip", "click:Next");
			await play(page, "click:Armour", "wait:0", "click:Iron ring", "click:Buy for 110", "click:Cancel");
			assert.deepEqual(await statusOf(page), ["80 health", "540"]);
			await play(page, "click:Buy for 110", "click:Confirm");
			assert.ok(await shows(page, "Iron ring bought"));
			await play(page, "wait:2.5", "click:Close");
			assert.deepEqual(await statusOf(page), ["80 health", "430"]);

			await playSteps(page, ["press:Use Iron ring", "drag:-165", "release", "wait:0.5"]);
			await play(page, "click:Use Ember potion");
			assert.deepEqual(await hotbarOf(page), ["Iron ring", "Iron sword", "Frost shield"]);
			assert.deepEqual(await statusOf(page), ["100 health", "430"]);

			await play(
				page,
				"click:Settings",
				"click:Ask before buying",
				"click:Automatic",
				"click:None",
				"click:Close",
			);
			await playSteps(page, [
				"click:Shop",
				"wait:0.1",
				"click:Sun sword",
				"wait:0.1",
				"click:Buy for 240",
				"wait:0.1",
			]);
			assert.deepEqual(await statusOf(page), ["100 health", "190"]);
			assert.deepEqual(await problemsOn(page), []);
		});
	}

	it("is played through by gamepad alone", async () => {
		const page = await open("showcase", { paused: true, bare: true, screen: "phone" });
		const reach = async (pattern, ...keys) => {
			await play(page, ...keys);
			assert.match(await selectionOn(page), pattern);
		};
		await reach(/Shop$/, "wait:0", "Space");
		await reach(/^Merchant/, "ArrowDown", "ArrowLeft", "ArrowLeft");
		await reach(/Weapons$/, "Enter", "Enter", "Enter", "Enter", "Enter");
		await reach(/^Iron shield/, "]", "ArrowDown", "ArrowLeft", "ArrowLeft", "wait:0");
		assert.ok(await shows(page, "Iron shield Bashes for 20."));

		await reach(/Buy for 50$/, "Enter");
		await reach(/Cancel$/, "Enter");
		await reach(/^Iron shield/, "ArrowRight", "Enter");
		await reach(/^Merchant/, "Backspace");
		assert.deepEqual(await statusOf(page), ["100 health", "450"]);

		await reach(/^Use Iron sword/, "ArrowDown");
		await reach(/^Use Iron sword/, "x", "ArrowRight", "Enter");
		assert.deepEqual(await hotbarOf(page), ["Frost shield", "Iron sword", "Ember potion", "Iron shield"]);

		await reach(/^Use Iron shield/, "ArrowRight", "Enter");
		assert.deepEqual(await hotbarOf(page), ["Frost shield", "Iron sword", "Iron shield"]);

		await reach(/Settings$/, "ArrowUp", "ArrowRight", "ArrowRight");
		const { width } = await locate(page, "Hotbar").boundingBox();
		await play(page, "Enter", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight");
		assert.ok(Math.abs((await locate(page, "Hotbar").boundingBox()).width - width * 1.1) < 1);
		await reach(/Full/, "ArrowDown", "Enter", "ArrowDown", "Enter");
		await reach(/Settings$/, "Backspace");
		assert.deepEqual(await problemsOn(page), []);
	});
});

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { describe, it } from "node:test";
import { locate } from "../../tools/gallery/browser/locate.mjs";
import { playSteps } from "../../tools/gallery/browser/play-steps.mjs";
import { ROOT } from "../../tools/lib/paths.mjs";
import { useGallery } from "./use-gallery.mjs";

const read = (file) => fs.readFileSync(path.join(ROOT, "stories", file), "utf8");

describe("the gallery", () => {
	const open = useGallery();

	it("opens on the showcase, and lists the stories under headings", async () => {
		const page = await open(undefined, { paused: true });
		assert.equal(await page.locator("#title").textContent(), "Showcase");
		const headingOf = (id) => page.locator(`#stories [value=${id}]`).locator("xpath=preceding-sibling::h2[1]");
		assert.equal(await headingOf("toasts").textContent(), "Overlays");
		assert.equal(await headingOf("slider").textContent(), "Controls");
		const headings = await page.locator("#stories h2").allTextContents();
		assert.deepEqual(headings, [...new Set(headings)]);
	});

	it("shows each file of the open story beside it, letter for letter, until that is turned off", async () => {
		const page = await open("showcase", { paused: true });
		const code = page.locator("#code");
		assert.equal(await code.textContent(), read("showcase.story.tsx"));
		const [room, source] = [await page.locator("#room").boundingBox(), await code.boundingBox()];
		assert.ok(source.x >= room.x + room.width);

		await page.getByRole("button", { name: "shop.tsx" }).click();
		assert.equal(await code.textContent(), read("showcase/shop.tsx"));
		await page.locator("#stories [value=switch]").click();
		await page.getByRole("button", { name: "switch.story.tsx" }).waitFor();
		assert.equal(await code.textContent(), read("switch.story.tsx"));
		await page.getByRole("button", { name: "Source" }).click();
		assert.equal(await code.isVisible(), false);
	});

	it("opens a context menu with a right click, and with Y as ButtonY", async () => {
		const page = await open("menus", { paused: true });
		await playSteps(page, ["rightclick:Slot 2", "wait:0.3"]);
		assert.equal(await locate(page, "Equip Frost shield").count(), 1);
		await playSteps(page, ["key:Backspace", "wait:0.3", "key:Space", "key:ArrowDown", "key:y", "wait:0.3"]);
		assert.match(await page.locator(".selected").textContent(), /^Equip /);
	});

	it("lets go of the left button while the right one is held", async () => {
		const page = await open("menus", { paused: true });
		await playSteps(page, ["press:Options"]);
		await page.mouse.down({ button: "right" });
		await playSteps(page, ["release", "wait:0.3"]);
		assert.equal(await locate(page, "Sort by rarity").count(), 1);
	});

	it("takes the brackets as the bumpers", async () => {
		const page = await open("showcase", { paused: true });
		const shown = () => Promise.all(["Sun sword", "Sun shield"].map((name) => locate(page, name).count()));
		await playSteps(page, ["click:Shop", "wait:0.3", "key:]", "wait:0.4"]);
		assert.deepEqual(await shown(), [0, 1]);
		await playSteps(page, ["key:[", "wait:0.4"]);
		assert.deepEqual(await shown(), [1, 0]);
	});

	it("draws only MaxVisibleGraphemes of a text, across its lines, and keeps room for the rest", async () => {
		const page = await open("showcase", { paused: true, screen: "upright" });
		const label = locate(page, "Line").locator(".text > span");
		await playSteps(page, ["click:Merchant", "wait:0.5"]);
		const [early, { width }] = [await label.innerText(), await label.boundingBox()];
		await playSteps(page, ["wait:1"]);
		const later = await label.innerText();
		await playSteps(page, ["wait:2"]);
		const whole = await label.textContent();

		// The story types 40 a second.
		assert.ok(Math.abs(early.length - 20) <= 2 && Math.abs(later.length - 60) <= 2, `${early} | ${later}`);
		assert.ok(later.includes("\n") && whole.startsWith(later) && whole.length > later.length);
		assert.equal(await label.innerText(), whole);
		assert.equal((await label.boundingBox()).width, width);
	});
});

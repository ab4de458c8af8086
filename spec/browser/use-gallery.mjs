import { after, afterEach, before } from "node:test";
import { launchBrowser } from "../../tools/gallery/browser/launch-browser.mjs";
import { openStory } from "../../tools/gallery/browser/open-story.mjs";
import { serveGallery } from "../../tools/gallery/server/serve-gallery.mjs";

/** Serves the gallery for the tests of one file. The result opens a story in a tab, which lasts for one test. */
export function useGallery(options) {
	let browser, server;
	before(async () => {
		browser = await launchBrowser();
		server = await serveGallery(options);
	});
	afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
	after(() => Promise.all([browser?.close(), server?.close()]));
	return (story, settings) => openStory(browser, server.url, { ...(story && { story }), ...settings });
}

/** Waits in real time until the engine has nothing left to do. */
export async function untilRest(page) {
	await page.evaluate(() => globalThis.gallery.advance(0));
	await page.locator("#status", { hasText: "At rest" }).waitFor();
}

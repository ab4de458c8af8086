import { createClock } from "./clock.mjs";
import { connect } from "./connection.mjs";
import { showControls } from "./controls.mjs";
import { byId, toArray } from "./dom.mjs";
import { forwardKeys } from "./keys.mjs";
import { forwardPointer } from "./pointer.mjs";
import { clearProblems, showProblem } from "./problems.mjs";
import { createScene } from "./scene.mjs";
import { fitScreen, showScreen } from "./screens.mjs";
import { changeSetting, settings } from "./settings.mjs";
import { showSources } from "./source.mjs";
import { listStories, markStory } from "./story-list.mjs";
import { wireToolbar } from "./toolbar.mjs";

const draw = createScene(byId("origin"));
const connection = connect(hear);
const clock = createClock(connection, settings);
const sources = fetch("sources.json").then((response) => response.json());
let isTyping = false;

function hear(message) {
	if (message.reload) return location.reload();
	if (message.isBuilding) return document.body.classList.add("building");
	if (message.failure) showProblem({ severity: "error", message: message.failure });
	toArray(message.problems).forEach(showProblem);
	draw(message);
	byId("menu").hidden = !message.isMenuOpen;
	isTyping = message.isTyping === true;
	clock.setBusy(message.isBusy === true);
}

function send(...command) {
	clock.catchUp();
	return connection.send(...command);
}

async function openStory(id) {
	// With no engine there is nothing to open, and the reason must stay on the page.
	if (connection.hasFailed()) return;
	changeSetting("story", id);
	clearProblems();
	byId("title").textContent = markStory(id);

	const story = await send("open", id);
	byId("summary").textContent = story?.summary ?? "";
	showControls(toArray(story?.controls), (index, value) => send("control", index, value));
	byId("screen").focus();
	showSources(toArray((await sources)[id]));
}

async function start() {
	const stories = toArray(await connection.send("list"));
	listStories(stories, openStory);
	if (stories.length > 0) await openStory(settings.story);
	await document.fonts.ready;
}

const effects = {
	screen: () => send("setScreen", showScreen(settings.screen)),
	reduced: () => send("setReducedMotion", settings.reduced),
	source: () => (byId("source").hidden = !settings.source),
	paused: () => clock.resume(),
};
const change = wireToolbar(effects);
byId("restart").addEventListener("click", () => openStory(settings.story));
byId("step").addEventListener("click", () => {
	change("paused", "true");
	clock.advance();
});

document.body.classList.toggle("bare", settings.bare);
new ResizeObserver(fitScreen).observe(byId("room"));
forwardPointer(send, settings);
forwardKeys(send, () => isTyping);
effects.screen();
effects.reduced();
effects.source();

// For scripts that drive the page.
window.gallery = { ready: start(), advance: clock.advance };

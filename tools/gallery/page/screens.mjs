import { byId } from "./dom.mjs";

const NO_NOTCHES = { left: 0, top: 0, right: 0, bottom: 0 };
const SCREENS = {
	desktop: { width: 960, height: 540, notches: NO_NOTCHES, topbarHeight: 58 },
	phone: { width: 852, height: 393, notches: { left: 59, top: 0, right: 59, bottom: 21 }, topbarHeight: 58 },
	upright: { width: 393, height: 852, notches: { left: 0, top: 59, right: 0, bottom: 34 }, topbarHeight: 58 },
};
const MAX_ZOOM = 1.5;

/** A display by name, or one such as `640x360`, which has no top bar. */
function toScreen(name) {
	const [, width, height] = /^(\d+)x(\d+)$/.exec(name)?.map(Number) ?? [];
	return width && height
		? { width, height, notches: NO_NOTCHES, topbarHeight: 0 }
		: (SCREENS[name] ?? SCREENS.desktop);
}

/** Zooms the display to fill the room that the page has for it. */
export function fitScreen() {
	const [room, screen] = [byId("room"), byId("screen")];
	const zoom = Math.min(room.clientWidth / screen.offsetWidth, room.clientHeight / screen.offsetHeight, MAX_ZOOM);
	screen.style.scale = zoom;
}

/** Gives the page's display some size, and returns that in the engine's terms. */
export function showScreen(name) {
	const screen = toScreen(name);
	const { width, height, notches, topbarHeight } = screen;
	byId("screen").dataset.kind = name in SCREENS ? name : "custom";
	Object.assign(byId("screen").style, { width: `${width}px`, height: `${height}px` });
	Object.assign(byId("origin").style, { left: `${notches.left}px`, top: `${notches.top + topbarHeight}px` });
	fitScreen();
	return screen;
}

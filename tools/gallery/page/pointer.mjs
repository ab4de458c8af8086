import { byId } from "./dom.mjs";

/** Each with its bit in `event.buttons`. */
const MOUSE_BUTTONS = { MouseButton1: 1, MouseButton2: 2 };
const PIXELS_PER_NOTCH = 100;

/** Sends the pointer's actions on the display to the engine, as a mouse's or as a finger's. */
export function forwardPointer(send, settings) {
	const screen = byId("screen");
	const fingers = new Set();
	let held = 0;
	let scrolled = 0;

	const isFinger = (event) => event.pointerType === "touch" || settings.pointer === "touch";
	const pointOf = ({ clientX, clientY }) => {
		const origin = byId("origin").getBoundingClientRect();
		const zoom = screen.getBoundingClientRect().width / screen.offsetWidth;
		return [Math.round((clientX - origin.x) / zoom), Math.round((clientY - origin.y) / zoom)];
	};

	// A second button makes no pointerdown or pointerup of its own, only a pointermove.
	const sendButtons = (event) => {
		for (const [name, bit] of Object.entries(MOUSE_BUTTONS)) {
			if ((event.buttons ^ held) & bit) send(event.buttons & bit ? "press" : "release", pointOf(event), name);
		}
		held = event.buttons;
	};

	screen.addEventListener("pointerdown", (event) => {
		screen.setPointerCapture(event.pointerId);
		if (isFinger(event)) {
			fingers.add(event.pointerId);
			send("touch", pointOf(event), event.pointerId);
		} else sendButtons(event);
	});
	screen.addEventListener("pointermove", (event) => {
		if (fingers.has(event.pointerId)) send("slide", pointOf(event), event.pointerId);
		else if (held !== 0 && event.buttons !== held) sendButtons(event);
		else if (!isFinger(event)) send("move", pointOf(event));
	});
	for (const type of ["pointerup", "pointercancel"]) {
		screen.addEventListener(type, (event) => {
			if (fingers.delete(event.pointerId)) send("lift", event.pointerId);
			else sendButtons(event);
		});
	}
	screen.addEventListener("pointerleave", (event) => isFinger(event) || send("move", pointOf(event)));
	screen.addEventListener("contextmenu", (event) => event.preventDefault());
	screen.addEventListener("wheel", (event) => {
		event.preventDefault();
		// A trackpad scrolls by a few pixels at a time.
		scrolled -= event.deltaY;
		const notches = Math.trunc(scrolled / PIXELS_PER_NOTCH);
		scrolled -= notches * PIXELS_PER_NOTCH;
		if (notches !== 0) send("wheel", notches, pointOf(event));
	});
}

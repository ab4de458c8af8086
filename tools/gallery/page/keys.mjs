import { byId } from "./dom.mjs";

/** The keys that stand in for a gamepad. */
const GAMEPAD = {
	ArrowUp: "DPadUp",
	ArrowDown: "DPadDown",
	ArrowLeft: "DPadLeft",
	ArrowRight: "DPadRight",
	Enter: "ButtonA",
	Backspace: "ButtonB",
	x: "ButtonX",
	y: "ButtonY",
	"[": "ButtonL1",
	"]": "ButtonR1",
	" ": "ButtonSelect",
	Escape: "ButtonStart",
};
const TEXT_BOX = { Enter: "Return", Escape: "Escape" };

/** Any other letter stands for itself, so that a story's hotkeys work. */
const asLetter = (key) => (/^[a-z]$/i.test(key) ? key.toUpperCase() : undefined);

/** Sends the keys that are pressed on the display to the engine: as buttons, or as text while a TextBox is focused. */
export function forwardKeys(send, isTyping) {
	const screen = byId("screen");
	const held = new Map();
	const release = (code) => {
		if (held.has(code)) send("keyUp", held.get(code));
		held.delete(code);
	};

	screen.addEventListener("keydown", (event) => {
		const { key, code } = event;
		if (event.ctrlKey || event.metaKey) return;
		const button = isTyping() ? TEXT_BOX[key] : (GAMEPAD[key] ?? GAMEPAD[key.toLowerCase()] ?? asLetter(key));
		if (button !== undefined) {
			// By code, since Shift may change the key before it is released.
			if (!held.has(code)) send("keyDown", button);
			held.set(code, held.get(code) ?? button);
		} else if (isTyping() && key === "Backspace") send("erase");
		else if (isTyping() && [...key].length === 1) send("write", key);
		else return;
		event.preventDefault();
	});
	screen.addEventListener("keyup", ({ code }) => release(code));
	screen.addEventListener("blur", () => [...held.keys()].forEach(release));
}

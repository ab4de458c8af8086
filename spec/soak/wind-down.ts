import { GuiService, UserInputService } from "@rbxts/services";
import { act, DESKTOP, find, player, setScreen, step } from "./kit";
import { Knob, KNOBS } from "./knobs";
import { TOAST_IDS, WINDOWS, World } from "./world";

/** A point of the desktop that nothing in the scene covers. */
export const OUTSIDE = new Vector2(1900, 900);
/** More than can be open at once. */
const MAX_LAYERS = 16;
const MAX_QUEUED = 2;

/** Long enough for every toast to have had its turn, and for all motion to end. */
export function rest() {
	for (const _ of $range(1, 16)) step(1);
}

/** Takes the hands off every device, and the pointer off the scene. */
export function letGo() {
	player.closeMenu();
	for (const finger of [0, 1]) player.lift(finger);
	for (const key of ["ButtonA", "ButtonB"] as const) player.keyUp(key);
	player.release();
	player.setCursorMode(false);
	act(() => UserInputService.GetFocusedTextBox()?.ReleaseFocus());
	player.move(OUTSIDE);
}

/**
 * Closes everything as a player would, and lets the toasts time out. Nothing is unmounted to get there, since that
 * would hide what is stuck. The motion mode stays as it is for the same reason.
 */
export function windDown(world: World, byGamepad: boolean) {
	const reset = (knobs: readonly Knob[]) => act(() => knobs.forEach((knob) => world.knobs.reset(knob)));
	world.mood = "calm";
	act(() => setScreen(DESKTOP));
	const spared: Knob[] = ["mode", "sceneKey", "isAlertOpen", "isSheetOpen"];
	reset(KNOBS.filter((knob) => !spared.includes(knob)));
	step();
	letGo();

	const dismiss = () => (byGamepad ? player.push("ButtonB") : player.click(OUTSIDE));
	for (const _ of $range(1, MAX_LAYERS)) dismiss();
	// A dialog that waits in a queue opens only when the exit of the one before is over.
	for (const _ of $range(1, MAX_QUEUED)) {
		for (const dt of [1, 1]) step(dt);
		dismiss();
	}
	// Otherwise a selection would start on what has scrolled up out of view.
	act(() => (find<ScrollingFrame>("Page").CanvasPosition = Vector2.zero));
	act(() => WINDOWS.forEach((name) => world.windows.close(name)));
	act(() => TOAST_IDS.forEach((id) => world.toaster.update(id, { duration: 1 })));
	step();
	if (GuiService.SelectedObject) player.push("ButtonSelect");
	rest();
}

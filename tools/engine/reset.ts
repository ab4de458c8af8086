import { gameConnections } from "./counts";
import { resetInput } from "./input/reset-input";
import { setStylingAvailable } from "./instances/styling";
import { destroy } from "./instances/tree";
import { DESKTOP } from "./layout/screen";
import { flushDeferred } from "./scheduler/deferred";
import { connectedSignals, setSignalBehavior } from "./scheduler/signal";
import { takeTimers } from "./scheduler/task";
import { setScreen } from "./services/display";
import { setPreferredTransparency, setReducedMotion } from "./services/gui-service";
import { closeWidgets } from "./services/guis";
import { PLAYER_GUI } from "./services/players";
import { setRunContext, unbindRenderSteps } from "./services/run-service";

/** Empties PlayerGui, forgets the threads that wait for a later time, and restores every setting. */
export function resetEngine() {
	[...PLAYER_GUI.children].forEach(destroy);
	closeWidgets();
	resetInput();
	setReducedMotion(false);
	setPreferredTransparency(1);
	setStylingAvailable(true);
	setScreen(DESKTOP);
	flushDeferred();
	takeTimers(({ seconds }) => seconds > 0);
	setSignalBehavior("immediate");
	setRunContext("client");
}

/** Ends every connection and render step binding. Only safe once the modules that made them are no longer used. */
export function disconnectEverything() {
	unbindRenderSteps();
	for (const signal of [...connectedSignals()]) {
		for (const connection of gameConnections(signal)) signal.disconnect(connection);
	}
}

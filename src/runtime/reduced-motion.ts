import { GuiService } from "@rbxts/services";

// One connection serves every listener.
const listeners = new Set<() => void>();
let connection: RBXScriptConnection | undefined;

function notifyAll(): void {
	for (const listener of [...listeners]) if (listeners.has(listener)) listener();
}

/** Calls `listener` when the player's Reduce Motion setting changes. Returns a function that unsubscribes. */
export function watchReducedMotion(listener: () => void): () => void {
	listeners.add(listener);
	connection ??= GuiService.GetPropertyChangedSignal("ReducedMotionEnabled").Connect(notifyAll);
	return () => {
		listeners.delete(listener);
		if (!listeners.isEmpty()) return;
		connection?.Disconnect();
		connection = undefined;
	};
}

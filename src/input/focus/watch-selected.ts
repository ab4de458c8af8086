import { GuiService } from "@rbxts/services";

type Listener = (isSelected: boolean) => void;

const listeners = new Map<GuiObject, readonly Listener[]>();
let connection: RBXScriptConnection | undefined;
let selected: GuiObject | undefined;

function notify(object: GuiObject | undefined, isSelected: boolean): void {
	for (const listener of (object && listeners.get(object)) ?? []) listener(isSelected);
}

function onChanged(): void {
	const previous = selected;
	const current = (selected = GuiService.SelectedObject);
	if (current === previous) return;
	notify(previous, false);
	if (current === selected) notify(current, true);
}

/** Tells when an object gains or loses the selection. All objects share one connection. Returns the way to stop. */
export function watchSelected(object: GuiObject, listener: Listener): () => void {
	if (connection === undefined) {
		selected = GuiService.SelectedObject;
		connection = GuiService.GetPropertyChangedSignal("SelectedObject").Connect(onChanged);
	}
	const others = listeners.get(object);
	listeners.set(object, others ? [...others, listener] : [listener]);
	return () => {
		const rest = listeners.get(object)?.filter((other) => other !== listener) ?? [];
		if (rest.isEmpty()) listeners.delete(object);
		else listeners.set(object, rest);
		if (!listeners.isEmpty()) return;
		connection?.Disconnect();
		connection = selected = undefined;
	};
}

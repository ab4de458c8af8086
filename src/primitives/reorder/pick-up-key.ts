import { GuiService } from "@rbxts/services";
import { bindKey } from "../../input/bind-key";
import { ACCEPT_KEYS } from "../../input/devices";
import { followKeys } from "./follow-keys";
import { Hold } from "./hold";
import { findHoldable, Holdable, holdables } from "./holdable";

/** ButtonA is for the buttons in an item, and ButtonY for its context menu. */
const PICK_UP_KEY = Enum.KeyCode.ButtonX;

const bound = new Map<Enum.KeyCode, () => void>();
let connection: RBXScriptConnection | undefined;

function findSelected(): Holdable | undefined {
	const selected = GuiService.SelectedObject;
	return selected && findHoldable(selected);
}

function toggleHold(): "pass" | undefined {
	const found = findSelected();
	if (found === undefined) return "pass";
	const { group, item } = found;
	if (group.hold?.isByKey) group.hold.finish("drop");
	else if (!Hold.begin(group, item, true, followKeys)) return "pass";
}

/** Binds the keys that pick up while the selection is in an item, and at no other time. All groups share one connection. */
export function syncPickUpKeys(): void {
	if (holdables.isEmpty()) {
		connection?.Disconnect();
		connection = undefined;
	} else {
		connection ??= GuiService.GetPropertyChangedSignal("SelectedObject").Connect(syncPickUpKeys);
	}

	const found = findSelected();
	const keys = new Set<Enum.KeyCode>(found ? [found.group.settings.pickUpKey ?? PICK_UP_KEY] : []);
	if (found && found.item.frame === GuiService.SelectedObject) for (const key of ACCEPT_KEYS) keys.add(key);
	for (const [key, unbind] of bound) {
		if (keys.has(key)) continue;
		bound.delete(key);
		unbind();
	}
	for (const key of keys) if (!bound.has(key)) bound.set(key, bindKey(key, toggleHold));
}

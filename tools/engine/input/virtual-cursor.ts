import { modelClass } from "../instances/classes";
import type { Node } from "../instances/node";
import { flushDeferred } from "../scheduler/deferred";
import { getService } from "../services/data-model";
import { setCursor, useInputType } from "./devices";
import { canBeSelected, getSelected, setSelected } from "./selection";
import { downToFirstButton, targetsAt } from "./targets";

modelClass("GamepadService", {
	properties: { GamepadCursorEnabled: { datatype: "Bool", default: false } },
	methods: {
		DisableGamepadCursor: () => setCursorMode(false),
		EnableGamepadCursor: (_, start?: GuiObject) => {
			setCursorMode(true);
			if (start) pointCursor(start.AbsolutePosition.add(start.AbsoluteSize.div(2)));
		},
	},
});

const GAMEPAD_SERVICE = getService("GamepadService");

/** What the cursor last selected. */
let pointedAt: Node | undefined;

export function isCursorMode() {
	return GAMEPAD_SERVICE.get<boolean>("GamepadCursorEnabled");
}

/** Turns the gamepad's virtual cursor on, or off, which ends the selection. */
export function setCursorMode(isOn: boolean) {
	if (isOn === isCursorMode()) return;
	pointedAt = isOn ? getSelected() : undefined;
	GAMEPAD_SERVICE.set("GamepadCursorEnabled", isOn);
	if (isOn) useInputType(Enum.UserInputType.Gamepad1);
	else setSelected(undefined);
}

/** Moves the virtual cursor. It writes the selection only when it comes onto another object, or off one. */
export function pointCursor(point: Vector2) {
	if (!isCursorMode()) error("The virtual cursor is off: call player.setCursorMode(true) first", 0);
	setCursor(point);
	useInputType(Enum.UserInputType.Gamepad1);
	const previous = pointedAt;
	pointedAt = downToFirstButton(targetsAt(point)).find(canBeSelected);
	if (pointedAt !== previous) setSelected(pointedAt);
	flushDeferred();
}

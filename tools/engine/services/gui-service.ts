import { modelClass } from "../instances/classes";
import { getService } from "./data-model";

export const GUI_SERVICE = getService("GuiService");

/** Changes the player's reduced motion setting. */
export function setReducedMotion(isEnabled: boolean) {
	GUI_SERVICE.set("ReducedMotionEnabled", isEnabled);
}

/** Changes the player's background transparency setting: 1 by default, and 0 for opaque. */
export function setPreferredTransparency(transparency: number) {
	GUI_SERVICE.set("PreferredTransparency", transparency);
}

modelClass("GuiService", {
	properties: {
		MenuIsOpen: { default: false },
		PreferredTextSize: { default: Enum.PreferredTextSize.Medium },
		PreferredTransparency: { default: 1 },
		ReducedMotionEnabled: { default: false },
	},
	events: ["MenuClosed", "MenuOpened"],
});

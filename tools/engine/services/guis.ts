import { modelClass } from "../instances/classes";
import { createNode, destroy } from "../instances/tree";
import { WINDOW_SIZE } from "../layout/canvas";
import { getService } from "./data-model";
import { PLAYER_GUI } from "./players";

interface Guis {
	BillboardGui: BillboardGui;
	SurfaceGui: SurfaceGui;
	PluginWidget: LayerCollector;
}

const WIDGETS = getService("PluginGuiService");

/**
 * Makes a GUI that is not on the screen, ready to take input. It has its class's defaults, Global ZIndex among them.
 * @param size In pixels. 800 by 600 by default.
 */
export function createGui<Kind extends keyof Guis>(kind: Kind, size = new Vector2(800, 600)) {
	const isWidget = kind === "PluginWidget";
	const gui = createNode(isWidget ? "DockWidgetPluginGui" : kind, isWidget ? WIDGETS : PLAYER_GUI);
	if (isWidget) {
		gui.set(WINDOW_SIZE, size);
		gui.set("Enabled", true);
		gui.set("ZIndexBehavior", Enum.ZIndexBehavior.Global);
	} else if (kind === "SurfaceGui") {
		gui.set("SizingMode", Enum.SurfaceGuiSizingMode.FixedSize);
		gui.set("CanvasSize", size);
	} else {
		gui.set("Active", true);
		gui.set("Size", UDim2.fromOffset(size.X, size.Y));
	}
	return gui.instance as Guis[Kind];
}

export function closeWidgets() {
	[...WIDGETS.children].forEach(destroy);
}

modelClass("PluginGui", { events: ["WindowFocused", "WindowFocusReleased"] });

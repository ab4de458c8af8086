import type { Node } from "../instances/node";
import { Area, insetArea } from "./screen";

/** Where a plugin widget keeps the size of its window. Scripts cannot read it. */
export const WINDOW_SIZE = "(window size)";

function sizeOf(gui: Node) {
	if (gui.isA("PluginGui")) return gui.get<Vector2 | undefined>(WINDOW_SIZE);
	if (gui.isA("SurfaceGui")) {
		const isFixed = gui.get("SizingMode") === Enum.SurfaceGuiSizingMode.FixedSize;
		return isFixed ? gui.get<Vector2>("CanvasSize") : undefined;
	}
	if (!gui.isA("BillboardGui")) return undefined;
	const { X, Y } = gui.get<UDim2>("Size");
	return X.Scale === 0 && Y.Scale === 0 ? new Vector2(X.Offset, Y.Offset) : undefined;
}

/** What a GUI covers. Off the screen its corner is the origin. A size in studs is not modelled, and gives nothing. */
export function canvasOf(gui: Node): Area | undefined {
	if (gui.isA("ScreenGui")) return insetArea(gui.get("ScreenInsets"));
	const size = sizeOf(gui);
	return size && { x: 0, y: 0, width: size.X, height: size.Y };
}

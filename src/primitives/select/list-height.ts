import { getAbsoluteRect } from "../../floating/instances/coordinates";
import { getLayerElement, getOffsetParent } from "../../floating/instances/elements";
import { getScale } from "../../floating/instances/scale";
import { getUsableArea } from "../../floating/instances/usable-area";
import { DEFAULT_PADDING } from "../anchored/placement-options";
import { SIDE_OFFSET } from "../menu/content";
import { INSET } from "../menu/looks";

/** The half of a row shows that there are more. */
export const MOST_ROWS = 6.5;
/** With room for fewer above and below its trigger, a list is of more use beside it. */
const LEAST_ROWS = 2.5;

/** The height of the tallest list that fits above a trigger or below it, in offsets. */
function getRoom(trigger: GuiObject): number {
	const gui = getLayerElement(trigger);
	const area = gui && getUsableArea(gui);
	if (area === undefined) return math.huge;
	const { y, height } = getAbsoluteRect(trigger);
	const pixels = math.max(y - area.y, area.y + area.height - y - height);
	return math.floor(pixels / getScale(getOffsetParent(trigger)!)) - DEFAULT_PADDING - SIDE_OFFSET - 2 * INSET;
}

/**
 * How tall the list of a Select is, in offsets.
 * @param maxHeight That of its panel.
 * @param trigger What it is to fit above or below, if anything.
 */
export function getListHeight(count: number, rowHeight: number, maxHeight: number, trigger?: GuiObject): number {
	const height = math.clamp(maxHeight - 2 * INSET, 0, math.min(count, MOST_ROWS) * rowHeight);
	const room = trigger ? getRoom(trigger) : math.huge;
	return room >= LEAST_ROWS * rowHeight ? math.min(height, room) : height;
}

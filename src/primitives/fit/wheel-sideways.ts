import { getLineage } from "../../floating/instances/elements";
import { getScale } from "../../floating/instances/scale";
import { pointOf } from "../../input/devices";
import { getOffScreenGui, isOnShownPart } from "../../input/hit-test";
import { isCovered, LayerEntry } from "../../input/layer-stack";
import { getInputSource } from "../../input/pointer-events";
import { canFollow, getListsInside, getScrollRange } from "../../input/scrolling";

/** Offsets for one notch of the wheel. */
const NOTCH = 100;

/** Makes the wheel scroll a frame sideways once no list at the pointer can go up or down. Returns a function that stops it. */
export function wheelSideways(scroller: ScrollingFrame, layer: LayerEntry | undefined): () => void {
	const turned = getInputSource(scroller).InputChanged.Connect((input) => {
		if (input.UserInputType !== Enum.UserInputType.MouseWheel) return;
		const [point, notches, range] = [pointOf(input), input.Position.Z, getScrollRange(scroller).X];
		if (range <= 0 || !isOnShownPart(scroller, point) || isCovered(layer, point, getOffScreenGui(scroller))) return;
		const around = getLineage(scroller).filter((each): each is ScrollingFrame => each.IsA("ScrollingFrame"));
		const lists = [...around, ...getListsInside(scroller, point)];
		if (lists.some((list) => canFollow(list, new Vector2(0, notches)))) return;
		const { X, Y } = scroller.CanvasPosition;
		scroller.CanvasPosition = new Vector2(math.clamp(X - notches * NOTCH * getScale(scroller), 0, range), Y);
	});
	return () => turned.Disconnect();
}

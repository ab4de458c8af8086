import { GuiService } from "@rbxts/services";
import { convertRectToBoundingRect, intersect, Rectangle, Sides } from "../rectangle";
import { boundaryRule, isList, rootBoundaryRule } from "../rules";
import type { Boundary, RootBoundary } from "../state";
import { getAbsoluteRect, getWindowRect } from "./coordinates";
import { elementRule, getLayerElement, getLineage, requireLayer } from "./elements";
import { getKeyboardTop } from "./keyboard";

function getInnerEdges(element: GuiBase2d): Sides {
	return convertRectToBoundingRect(element.IsA("ScrollingFrame") ? getWindowRect(element) : getAbsoluteRect(element));
}

function getRootEdges(layer: LayerCollector, rootBoundary: RootBoundary): Sides {
	if (typeIs(rootBoundary, "table")) return convertRectToBoundingRect(rootBoundary);
	if (rootBoundary === "layer" || !layer.IsA("ScreenGui")) return getInnerEdges(layer);

	// A ScreenGui draws outside its own rectangle, so its insets say nothing of the room that there is.
	let insets: Enum.ScreenInsets = Enum.ScreenInsets.CoreUISafeInsets;
	if (rootBoundary === "screen") {
		const isClipped = layer.ClipToDeviceSafeArea && layer.ScreenInsets !== Enum.ScreenInsets.None;
		insets = isClipped ? Enum.ScreenInsets.DeviceSafeInsets : Enum.ScreenInsets.None;
	}
	const { Min, Max } = GuiService.GetInsetArea(insets);
	const keyboardTop = rootBoundary === "viewport" ? getKeyboardTop(layer) : undefined;
	return { top: Min.Y, right: Max.X, bottom: math.min(Max.Y, keyboardTop ?? math.huge), left: Min.X };
}

function clips(element: GuiBase2d): boolean {
	return element.IsA("GuiObject") && (element.ClipsDescendants || element.IsA("CanvasGroup"));
}

/** The instances that a boundary lists by name. */
export function getBoundaryElements(boundary: Boundary | undefined): readonly GuiBase2d[] {
	if (typeIs(boundary, "Instance")) return [boundary];
	return typeIs(boundary, "table") && isList(boundary) ? boundary : [];
}

/** The edges on screen that an element, which must be in a layer, is to stay inside. */
export function getClipEdges(element: GuiBase2d, boundary: Boundary, rootBoundary: RootBoundary): Sides {
	const root = getRootEdges(getLayerElement(element)!, rootBoundary);
	if (typeIs(boundary, "table") && !isList(boundary))
		return intersect(root, convertRectToBoundingRect(boundary as Rectangle));
	const limits =
		boundary === "clippingAncestors"
			? getLineage(element).filter((each) => each !== element && clips(each))
			: getBoundaryElements(boundary);
	return limits.reduce((edges, limit) => intersect(edges, getInnerEdges(limit)), root);
}

/** The area that an element is to stay inside, in the space of AbsolutePosition. It has no size if there is none. */
export function getClippingRect(
	element: GuiObject,
	boundary: Boundary = "clippingAncestors",
	rootBoundary: RootBoundary = "viewport",
): Rectangle {
	const caller = "Floating.getClippingRect";
	elementRule(caller, "element", element);
	boundaryRule(caller, "boundary", boundary);
	rootBoundaryRule(caller, "rootBoundary", rootBoundary);
	requireLayer(caller, element);
	const { top, right, bottom, left } = getClipEdges(element, boundary, rootBoundary);
	return { x: left, y: top, width: math.max(right - left, 0), height: math.max(bottom - top, 0) };
}

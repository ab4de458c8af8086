import { failData } from "../../core/checks/bad-data";
import { fail } from "../../core/checks/errors";
import { Rule } from "../../core/checks/rules";
import { describeInstance } from "../rules";
import type { ReferenceInput, VirtualElement } from "../state";

/** Whether a value is a GuiObject, as opposed to a virtual reference or anything else. */
export function isElement(value: unknown): value is GuiObject {
	return typeIs(value, "Instance") && value.IsA("GuiObject");
}

/** The instance behind a reference: itself, or a virtual one's `contextElement`. */
export function unwrapElement(reference: ReferenceInput): GuiObject | undefined {
	return typeIs(reference, "Instance") ? reference : reference.contextElement;
}

/** The nearest ScreenGui, SurfaceGui, BillboardGui or plugin widget, from the instance itself upwards. */
export function getLayerElement(element: Instance): LayerCollector | undefined {
	return element.IsA("LayerCollector") ? element : element.FindFirstAncestorWhichIsA("LayerCollector");
}

/** `getLayerElement` for an element that has to be measured. */
export function requireLayer(caller: string, element: GuiObject): LayerCollector {
	return getLayerElement(element) ?? failData(caller, describeInstance(element), "must be inside a ScreenGui", "not");
}

/** The GuiObject or layer that an element's Position is measured in. Folders are skipped. A layer has none. */
export function getOffsetParent(element: GuiBase2d): GuiBase2d | undefined {
	return element.IsA("LayerCollector") ? undefined : element.FindFirstAncestorWhichIsA("GuiBase2d");
}

/** An element and its offset parents, innermost first. */
export function getLineage(element: GuiBase2d): GuiBase2d[] {
	const lineage = new Array<GuiBase2d>();
	for (let each: GuiBase2d | undefined = element; each; each = getOffsetParent(each)) lineage.push(each);
	return lineage;
}

/** Whether the engine keeps an element's Absolute values up to date. */
export function isLaidOut(element: GuiObject): boolean {
	const layer = getLayerElement(element);
	return layer !== undefined && layer.Enabled && layer.IsDescendantOf(game);
}

/** Whether an element is laid out, and neither it nor an ancestor is invisible. Clipping does not count. */
export function isShown(element: GuiObject): boolean {
	return isLaidOut(element) && getLineage(element).every((each) => !each.IsA("GuiObject") || each.Visible);
}

export const elementRule: Rule = (caller, name, value) => {
	if (!isElement(value)) fail(caller, `${name} must be a GuiObject, but is ${describeInstance(value)}`);
};

export const referenceRule: Rule = (caller, name, value) => {
	if (isElement(value)) return;
	const { getBoundingRect, contextElement } = (typeIs(value, "table") ? value : {}) as Partial<VirtualElement>;
	if (!typeIs(getBoundingRect, "function")) {
		fail(caller, `${name} must be a GuiObject or have a getBoundingRect, but is ${describeInstance(value)}`);
	}
	if (contextElement !== undefined) elementRule(caller, `${name}.contextElement`, contextElement);
};

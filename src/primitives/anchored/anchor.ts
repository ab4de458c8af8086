import type { Binding } from "@rbxts/react";
import { fail } from "../../core/checks/errors";
import type { Rule } from "../../core/checks/rules";
import { isElement, referenceRule } from "../../floating/instances/elements";
import type { Rectangle } from "../../floating/rectangle";
import { describeInstance } from "../../floating/rules";
import type { ReferenceInput } from "../../floating/state";
import { isBinding } from "../../runtime/pretty-hooks";

/** A point in the space of AbsolutePosition. A binding may hold none, which hides the panel. */
type PointAnchor = Vector2 | Binding<Vector2> | Binding<Vector2 | undefined>;

/** What the Content of a Popover or a Tooltip may be placed beside. */
export type PanelAnchor = PointAnchor | ReferenceInput;

export function isPoint(anchor: unknown): anchor is PointAnchor {
	return typeIs(anchor, "Vector2") || isBinding(anchor);
}

export const anchorRule: Rule = (caller, name, value) => {
	const given = isBinding(value) ? value.getValue() : value;
	if (given === undefined || typeIs(given, "Vector2")) return;
	if (given === value && (isElement(value) || typeIs(value, "table"))) return referenceRule(caller, name, value);
	const choices = "a Vector2, a binding of one, a virtual reference or a GuiObject";
	fail(caller, `${name} must be ${choices}, but ${given === value ? "is" : "holds"} ${describeInstance(given)}`);
};

function getPointRect(anchor: PointAnchor): Rectangle | undefined {
	const point = typeIs(anchor, "Vector2") ? anchor : anchor.getValue();
	return point && { x: point.X, y: point.Y, width: 0, height: 0 };
}

export function toReference(anchor: PanelAnchor | undefined): ReferenceInput | undefined {
	return isPoint(anchor) ? { getBoundingRect: () => getPointRect(anchor) } : anchor;
}

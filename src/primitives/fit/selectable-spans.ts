/** From a top edge to a bottom edge, in the space of AbsolutePosition. */
export type Span = readonly [top: number, bottom: number];

export function getSpan({ AbsolutePosition, AbsoluteSize }: GuiObject): Span {
	return [AbsolutePosition.Y, AbsolutePosition.Y + AbsoluteSize.Y];
}

/** The spans of what a gamepad can select inside `parent`. A list that holds any counts as one. */
export function findSelectable(parent: Instance, skipped?: Instance, spans = new Array<Span>()): Span[] {
	for (const child of parent.GetChildren()) {
		if (child === skipped) continue;
		if (child.IsA("Folder")) findSelectable(child, skipped, spans);
		if (!child.IsA("GuiObject") || !child.Visible || !child.Interactable) continue;
		if (child.Selectable) spans.push(getSpan(child));
		else if (!child.IsA("ScrollingFrame")) findSelectable(child, skipped, spans);
		else if (!findSelectable(child, skipped).isEmpty()) spans.push(getSpan(child));
	}
	return spans;
}

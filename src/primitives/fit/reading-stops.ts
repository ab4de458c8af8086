import { GuiService } from "@rbxts/services";
import { getBasis } from "../../floating/instances/coordinates";
import { getScale } from "../../floating/instances/scale";

/** From a top edge to a bottom edge, in the space of AbsolutePosition. */
type Span = readonly [top: number, bottom: number];

/** The share of the window that one press of the D-pad scrolls. */
const PAGE = 0.75;
/** In pixels. It bounds the number of stops while the window has next to no height. */
const LEAST_PAGE = 40;

function getSpan({ AbsolutePosition, AbsoluteSize }: GuiObject): Span {
	return [AbsolutePosition.Y, AbsolutePosition.Y + AbsoluteSize.Y];
}

/** The spans of what a gamepad can select inside `parent`. A list that holds any counts as one. */
function findSelectable(parent: Instance, skipped: Instance | undefined, spans = new Array<Span>()): Span[] {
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

/** The span that the Scale of a panel's children is measured in. */
function getInterior(panel: GuiObject): Span {
	const { Scale, Offset } = panel.FindFirstChildOfClass("UIPadding")?.PaddingBottom ?? new UDim();
	return [getBasis(panel).y, getSpan(panel)[1] - Scale * panel.AbsoluteSize.Y - Offset * getScale(panel)];
}

/** Cuts into pages each gap between selectable spans that would not show along with its neighbours. */
function findPages([start, finish]: Span, selectable: Span[], page: number): Span[] {
	const pages = new Array<Span>();
	let [edge, heightAbove] = [start, 0];
	for (const [top, bottom] of [...selectable.sort((a, b) => a[0] < b[0]), [finish, finish] as Span]) {
		const gap = top - edge;
		if (gap > page / 4 && gap + math.max(heightAbove, bottom - top) > page) {
			const count = math.ceil(gap / page);
			for (const index of $range(1, count)) {
				pages.push([edge + (gap * (index - 1)) / count, edge + (gap * index) / count]);
			}
		}
		if (bottom > edge) [edge, heightAbove] = [bottom, bottom - top];
	}
	return pages;
}

/** When the first or the last selectable object is selected, shows what lies beyond it, such as a title. */
function revealEnds(scroller: ScrollingFrame, panel: GuiObject): void {
	const selected = GuiService.SelectedObject;
	if (!selected?.IsDescendantOf(panel)) return;
	const [top, bottom] = getSpan(selected);
	const others = findSelectable(panel, undefined);
	const { CanvasPosition, AbsoluteWindowSize, AbsoluteCanvasSize } = scroller;
	const canvasTop = scroller.AbsolutePosition.Y - CanvasPosition.Y;
	const range = AbsoluteCanvasSize.Y - AbsoluteWindowSize.Y;
	if (bottom - canvasTop <= AbsoluteWindowSize.Y && others.every((other) => other[1] > top + 1)) {
		scroller.CanvasPosition = new Vector2(CanvasPosition.X, 0);
	} else if (top - canvasTop >= range && others.every((other) => other[0] < bottom - 1)) {
		scroller.CanvasPosition = new Vector2(CanvasPosition.X, range);
	}
}

function createStop(parent: Instance): Frame {
	const stop = new Instance("Frame");
	stop.Name = "ReadingStop";
	stop.BackgroundTransparency = 1;
	stop.Selectable = true;
	stop.Parent = parent;
	return stop;
}

/**
 * Lets a gamepad read a scrolling panel. Each long stretch with nothing to select gets clear, selectable frames, a page
 * each, and the selection is scrolled into view as it moves over them. Returns a function that removes them.
 */
export function addReadingStops(scroller: ScrollingFrame, panel: GuiObject): () => void {
	// The panel's layout does not reach into a Folder.
	const folder = new Instance("Folder");
	folder.Name = "ReadingStops";
	const stops = new Array<Frame>();
	let isQueued = false;

	const place = (): void => {
		const interior = getInterior(panel);
		const [start, height] = [interior[0], interior[1] - interior[0]];
		const page = math.max(scroller.AbsoluteWindowSize.Y * PAGE, LEAST_PAGE * getScale(scroller));
		const pages = height > 0 ? findPages(interior, findSelectable(panel, folder), page) : [];
		while (stops.size() > pages.size()) stops.pop()!.Destroy();
		pages.forEach(([top, bottom], index) => {
			const stop = (stops[index] ??= createStop(folder));
			// By Scale, so that the stops do not hold open a panel whose content shrinks.
			stop.Position = UDim2.fromScale(0, (top - start) / height);
			stop.Size = UDim2.fromScale(1, math.max(bottom - top - 1, 0) / height);
		});
		folder.Parent = stops.isEmpty() ? undefined : panel;
	};
	const queue = (): void => {
		if (isQueued) return;
		isQueued = true;
		task.defer(() => {
			if (isQueued && panel.Parent !== undefined) place();
			isQueued = false;
		});
	};
	const onTreeChanged = (instance: Instance): void => {
		if (instance.IsA("GuiObject") && instance.Name !== "ReadingStop") queue();
	};

	// Also at once, so that a focus scope that opens finds the first stop, and the panel starts at its top.
	place();
	queue();
	const connections = [
		scroller.GetPropertyChangedSignal("Size").Connect(queue),
		scroller.GetPropertyChangedSignal("CanvasSize").Connect(queue),
		panel.DescendantAdded.Connect(onTreeChanged),
		panel.DescendantRemoving.Connect(onTreeChanged),
		GuiService.GetPropertyChangedSignal("SelectedObject").Connect(() => revealEnds(scroller, panel)),
	];
	return () => {
		isQueued = false;
		connections.forEach((connection) => connection.Disconnect());
		folder.Destroy();
	};
}

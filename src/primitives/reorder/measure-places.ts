import type { Survey } from "../../components/layout/survey";
import { readStyled } from "../../core/styled-properties";
import { getCanvasRect } from "../../floating/instances/coordinates";
import { getPlaces, Place, Span } from "./places";
import { getWrappedPlaces, Lines } from "./wrapped-places";

/** Where a held item could go. */
export interface Places {
	readonly isHorizontal: boolean;
	/** One for each frame that was measured. */
	readonly places: readonly Place[];
}

const ALIGNMENTS: Record<string, number> = { Left: 0, Top: 0, Center: 0.5, Right: 1, Bottom: 1 };

function read<T extends Instance, Name extends keyof T & string>(instance: T, name: Name): T[Name] {
	return readStyled(instance, name)[0] as T[Name];
}

export function toPlace({ X, Y }: Vector2, isHorizontal: boolean): Place {
	return isHorizontal ? { along: X, across: Y } : { along: Y, across: X };
}

function readLines(container: GuiBase2d, layout: UIListLayout, isHorizontal: boolean, scale: number): Lines {
	const { width, height } = getCanvasRect(container);
	const whole = (isHorizontal ? width : height) / scale;
	const padding = container.FindFirstChildOfClass("UIPadding");
	const before = padding ? read(padding, isHorizontal ? "PaddingLeft" : "PaddingTop") : new UDim();
	const after = padding ? read(padding, isHorizontal ? "PaddingRight" : "PaddingBottom") : new UDim();
	const length = whole * (1 - before.Scale - after.Scale) - before.Offset - after.Offset;
	const gap = read(layout, "Padding");
	const alignment = read(layout, isHorizontal ? "HorizontalAlignment" : "VerticalAlignment");
	// A survey measures from the padding's offset.
	const start = whole * before.Scale;
	return { start, length, gap: gap.Scale * length + gap.Offset, alignment: ALIGNMENTS[alignment.Name] };
}

export function findLayout(container: GuiBase2d): UIGridStyleLayout | undefined {
	return container.FindFirstChildWhichIsA("UIGridStyleLayout");
}

export function sortsByLayoutOrder(layout: UIGridStyleLayout): boolean {
	return read(layout, "SortOrder") === Enum.SortOrder.LayoutOrder;
}

/** Measures the frames of a container, given in their order, for the one at `from` to move among. */
export function measurePlaces(container: GuiBase2d, surveyed: Survey, frames: GuiObject[], from: number): Places {
	const { scale, locate } = surveyed;
	const layout = findLayout(container);
	const isHorizontal = layout !== undefined && read(layout, "FillDirection") === Enum.FillDirection.Horizontal;
	const spans = frames.map((frame): Span => {
		const { along, across } = toPlace(locate(frame), isHorizontal);
		const size = toPlace(frame.AbsoluteSize, isHorizontal);
		return { along, across, length: size.along / scale, thickness: size.across / scale };
	});
	if (!layout?.IsA("UIListLayout")) return { isHorizontal, places: getPlaces(spans, from, true) };

	const wraps = read(layout, "Wraps");
	// Items that fill their line do not show the lengths by which it broke.
	const fills = read(layout, isHorizontal ? "HorizontalFlex" : "VerticalFlex") === Enum.UIFlexAlignment.Fill;
	const differs = ({ length, thickness }: Span): boolean =>
		math.abs(length - spans[from].length) + math.abs(thickness - spans[from].thickness) > 0.5;
	if (!wraps || fills || !spans.some(differs)) return { isHorizontal, places: getPlaces(spans, from, wraps) };
	return { isHorizontal, places: getWrappedPlaces(spans, from, readLines(container, layout, isHorizontal, scale)) };
}

import React, { memo, useContext, useLayoutEffect, useMemo, useRef, useState } from "@rbxts/react";
import { describe } from "../../core/checks/errors";
import { useTheme } from "../../hooks/use-theme";
import { useConstant } from "../../runtime/use-constant";
import { useRoot } from "../parts/use-root";
import { MaxHeightContext } from "../popover/panel";
import { Item } from "./item";
import { getListHeight, MOST_ROWS } from "./list-height";
import { getMountedRows, RowRange } from "./mounted-rows";
import type { Option, Value } from "./options";
import { SelectContext } from "./root";
import { RowContext } from "./row-context";
import { RowScroll, watchRows } from "./watch-rows";

interface RowProps {
	readonly option: Option;
	readonly place: number;
	readonly height: number;
	readonly render?: (item: Option) => React.ReactNode;
	readonly onSelected: (value: Value) => void;
}

interface OptionListProps extends Pick<RowProps, "render"> {
	readonly rowHeight: number;
	/** Whether the panel has a height of its own, which the list is to fill. */
	readonly fills: boolean;
	/** What the panel is to fit above or below. */
	readonly trigger?: GuiObject;
}

const SCROLL_BAR = 4;

const Row = memo(({ option, place, height, render, onSelected }: RowProps) => {
	const SelectionChanged = (row: Frame, _: boolean, __?: GuiObject, selected?: GuiObject): void => {
		if (selected?.IsDescendantOf(row)) onSelected(option.value);
	};
	return (
		<frame
			Position={UDim2.fromOffset(0, place * height)}
			Size={new UDim2(1, 0, 0, height)}
			BackgroundTransparency={1}
			Event={{ SelectionChanged }}
		>
			{render ? render(option) : <Item key="Item" value={option.value} Size={UDim2.fromScale(1, 1)} />}
		</frame>
	);
});

/** Lists a Select's items, of which it mounts only those that are needed. It starts with the chosen one in the middle. */
export function OptionList({ rowHeight, fills, trigger, render }: OptionListProps): React.Element {
	const { options, value } = useRoot(SelectContext, "Select.Content");
	const { list, places } = options;
	const chosen = value === false ? undefined : places.get(value);
	const [selected, setSelected] = useState<Value>();

	const ref = useRef<ScrollingFrame>();
	const scroll = useConstant((): RowScroll => ({ centred: chosen ?? 0, top: 0 }));
	const [view, setView] = useState((): RowRange => {
		const top = math.max(math.min((chosen ?? 0) + 0.5 - MOST_ROWS / 2, list.size() - MOST_ROWS), 0);
		return { first: math.floor(top), last: math.floor(top + MOST_ROWS) };
	});
	useLayoutEffect(() => {
		let shown = view;
		return watchRows(ref.current!, rowHeight, scroll, (range) => {
			if (range.first !== shown.first || range.last !== shown.last) setView((shown = range));
		});
	}, [rowHeight]);

	const maxHeight = useContext(MaxHeightContext)!;
	const size = useMemo(
		() => maxHeight.map((most) => new UDim2(1, 0, 0, getListHeight(list.size(), rowHeight, most, trigger))),
		[list.size(), rowHeight, trigger ?? false],
	);
	const mounted = getMountedRows(list, view, chosen, selected === undefined ? undefined : places.get(selected));
	return (
		<scrollingframe
			ref={ref}
			Size={fills ? UDim2.fromScale(1, 1) : size}
			CanvasSize={UDim2.fromOffset(0, list.size() * rowHeight)}
			ScrollingDirection={Enum.ScrollingDirection.Y}
			ScrollBarThickness={SCROLL_BAR}
			ScrollBarImageColor3={useTheme().colors.mutedText}
			BackgroundTransparency={1}
			BorderSizePixel={0}
			Selectable={false}
			SelectionGroup={false}
		>
			<RowContext.Provider value={true}>
				{mounted.map((place) => (
					<Row
						key={describe(list[place].value)}
						option={list[place]}
						place={place}
						height={rowHeight}
						render={render}
						onSelected={setSelected}
					/>
				))}
			</RowContext.Provider>
		</scrollingframe>
	);
}

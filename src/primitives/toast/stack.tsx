import React, { useState } from "@rbxts/react";
import { ScrollBlocker } from "../../components/layers/scroll-blocker";
import { PartProps, usePart } from "../../components/slot/use-part";
import { ScreenFit } from "../fit/screen-fit";
import type { ToastStore } from "./store";
import { useStackHolds } from "./use-stack-holds";

interface StackProps extends React.PropsWithChildren {
	readonly store: ToastStore;
	readonly anchor: Vector2;
	readonly gap: number;
	readonly scrolls: boolean;
	readonly onScrolls: (scrolls: boolean) => void;
	/** The Viewport's props, for the native ones among them. */
	readonly native: PartProps<Frame>;
	readonly forwardedRef: unknown;
}

const MARGIN = 16;
const LIMIT = <uisizeconstraint key="Limit" MaxSize={new Vector2(360, math.huge)} />;

/** The clear column that the toasts are stacked in, from the screen's edge. It scrolls if they do not all fit. */
export function Stack(props: StackProps): React.Element {
	const { store, anchor, gap, scrolls, onScrolls, native, forwardedRef, children } = props;
	const [layout, setLayout] = useState<UIListLayout>();
	const [stack, setStack] = useState<Frame>();
	useStackHolds(store, stack);

	const behaviour = {
		AnchorPoint: anchor,
		Position: new UDim2(anchor.X, MARGIN * (1 - 2 * anchor.X), anchor.Y, MARGIN * (1 - 2 * anchor.Y)),
		Size: new UDim2(1, -2 * MARGIN, 1, -2 * MARGIN),
		BackgroundTransparency: 1,
	};
	const content = (
		<>
			{native.Size === undefined && LIMIT}
			<uilistlayout
				key="Layout"
				ref={setLayout}
				SortOrder={Enum.SortOrder.LayoutOrder}
				VerticalAlignment={anchor.Y === 0 ? Enum.VerticalAlignment.Top : Enum.VerticalAlignment.Bottom}
				Padding={new UDim(0, gap)}
			/>
			{children}
		</>
	);
	const element = usePart(
		{ caller: "Toast.Viewport", className: "frame", name: "ToastViewport", behaviour, ref: setStack },
		{ ...native, children: content },
		forwardedRef,
	);
	return (
		<ScreenFit
			panel={stack}
			column={{ layout, edge: anchor.Y }}
			keepsPlace={typeIs(native.Position, "table")}
			onScrolls={onScrolls}
			behind={scrolls && <ScrollBlocker />}
		>
			{element}
		</ScreenFit>
	);
}

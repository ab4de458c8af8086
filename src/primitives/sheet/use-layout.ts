import { Binding, useLayoutEffect } from "@rbxts/react";
import { isLaidOut } from "../../floating/instances/elements";
import { DistinctBinding } from "../../runtime/distinct-binding";
import { subscribeToBinding } from "../../runtime/react-internals/subscribe";
import { useConstant } from "../../runtime/use-constant";
import { measurePanel, watchPanelSize } from "../parts/use-panel-size";
import { Edge, fromEdge } from "./edges";

interface LayoutOptions {
	readonly edge: Edge;
	readonly offset: Binding<Vector2>;
	readonly breadth: number;
	/** The sheet resizes to the part that is on screen, so that all its content can be scrolled to. Below this length it slides off instead. */
	readonly leastLength: number | undefined;
	/** What the Handle and the scroll bar take of its size. */
	readonly trim: Vector2;
	/** What holds the children. */
	readonly body: GuiObject | undefined;
	/** Given if the body is to be only as tall as its content. */
	readonly onContentHeight?: (height: number) => void;
}

interface Layout {
	readonly sheet: { readonly Position: Binding<UDim2>; readonly Size: Binding<UDim2> };
	readonly bodySize: Binding<UDim2>;
	readonly scroller: { readonly size: Binding<UDim2>; readonly shown: Binding<UDim2> };
}

/** Sizes and places a sheet and what scrolls in it, as it slides. With no `leastLength`, it keeps the length that it has. */
export function useLayout(options: LayoutOptions): Layout {
	const { offset, body } = options;
	const { latest, layout, update } = useConstant(() => {
		const latest = { options, length: 0 };
		const [position, size, bodySize] = [0, 1, 2].map(() => new DistinctBinding(new UDim2()));
		// One binding for both, or it would seem to overflow between two writes.
		const view = new DistinctBinding({ size: new UDim2(), shown: new UDim2() });
		const update = (): void => {
			const { edge, breadth, leastLength, trim, body, onContentHeight } = latest.options;
			const out = math.round(offset.getValue().Dot(edge.inward));
			const length = (latest.length = math.max(out, leastLength ?? latest.length));
			const outer = edge.axis === "Y" ? new Vector2(breadth, length) : new Vector2(length, breadth);
			const { X, Y } = outer.sub(trim).Max(Vector2.zero);
			position.set(fromEdge(edge, out - length));
			size.set(UDim2.fromOffset(outer.X, outer.Y));
			bodySize.set(UDim2.fromOffset(X, onContentHeight ? 0 : Y));
			if (body === undefined || breadth === 0 || !isLaidOut(body)) return;
			const height = measurePanel(body).Y;
			view.set({ size: UDim2.fromOffset(X, height), shown: UDim2.fromOffset(X, Y) });
			onContentHeight?.(height + trim.Y);
		};
		const layout: Layout = {
			sheet: { Position: position.binding, Size: size.binding },
			bodySize: bodySize.binding,
			scroller: { size: view.binding.map(({ size }) => size), shown: view.binding.map(({ shown }) => shown) },
		};
		return { latest, layout, update };
	});
	useLayoutEffect(() => {
		latest.options = options;
		update();
	});
	useLayoutEffect(() => subscribeToBinding(offset, update), []);
	useLayoutEffect(() => body && watchPanelSize(body, update), [body ?? false]);
	return layout;
}

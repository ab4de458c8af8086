import React, { Binding } from "@rbxts/react";
import { Part, usePart } from "../../components/slot/use-part";
import { PanelScroller } from "../fit/panel-scroller";
import { flattenChildren } from "../../components/presence/flatten-children";
import { bandSize, Edge } from "./edges";
import { bodyLook, STRIP, SURFACE_LOOK } from "./looks";
import { CALLER, ContentProps } from "./options";
import { splitChildren } from "./split-children";

interface Surface extends Pick<Part<Frame>, "behaviour" | "overrides" | "ref"> {
	readonly edge: Edge;
	readonly hasHandle: boolean;
	/** Where the scrolling part begins. */
	readonly start: Vector2;
	readonly scroller: { readonly size: Binding<UDim2>; readonly shown: Binding<UDim2> };
	readonly bodySize: Binding<UDim2>;
	readonly body: Frame | undefined;
	readonly setBody: (body: Frame | undefined) => void;
	readonly setStrip: (strip: Frame | undefined) => void;
}

const FULL = UDim2.fromScale(1, 1);
/** Automatic text stops growing at its parent's height. In a `PanelScroller`, Scale counts in pixels. */
const TALL_ROOM = UDim2.fromScale(16384, 16384);

/** Renders a sheet's instance. Its children go in a frame that scrolls inside it, beside the Handle's strip. */
export function useSurface(surface: Surface, props: ContentProps, ref: unknown): React.Element {
	const { edge, hasHandle, start, behaviour } = surface;
	const own = props.asChild ? flattenChildren(CALLER, props.children) : [];
	const child = own.size() === 1 ? own[0].element : undefined;
	const [painters, rest] = splitChildren(child ? child.props.children : props.children);
	const body = usePart<Frame>(
		{
			caller: CALLER,
			className: "frame",
			name: "Body",
			look: bodyLook(edge, hasHandle),
			overrides: { Size: surface.bodySize, AutomaticSize: Enum.AutomaticSize.Y, BackgroundTransparency: 1 },
			ref: surface.setBody,
		},
		{ unstyled: props.asChild || props.unstyled, children: rest },
		undefined,
	);

	const far = Vector2.one.sub(edge.anchor);
	const inside = (
		<>
			<>{painters}</>
			<frame
				key="Strip"
				ref={surface.setStrip}
				AnchorPoint={far}
				Position={UDim2.fromScale(far.X, far.Y)}
				Size={bandSize(edge, hasHandle ? STRIP : 0)}
				BackgroundTransparency={1}
				ZIndex={2}
			/>
			<frame key="View" Position={UDim2.fromOffset(start.X, start.Y)} BackgroundTransparency={1}>
				<PanelScroller panel={surface.body} {...surface.scroller}>
					<frame key="Room" Size={TALL_ROOM} BackgroundTransparency={1}>
						{body}
					</frame>
				</PanelScroller>
			</frame>
		</>
	);
	// With any other number of children, `asChild` throws.
	const children = child ? React.cloneElement(child, undefined, inside) : props.asChild ? props.children : inside;
	const overrides = { ...surface.overrides, Size: FULL, AutomaticSize: Enum.AutomaticSize.None };
	const part = { caller: CALLER, name: "SheetContent", look: SURFACE_LOOK, behaviour, overrides, ref: surface.ref };
	return usePart({ ...part, className: "frame" }, { ...props, children }, ref);
}

import React, { Binding, useContext, useLayoutEffect, useRef } from "@rbxts/react";
import { LayerContext } from "../../runtime/contexts/layer";
import { DistinctBinding } from "../../runtime/distinct-binding";
import { useConstant } from "../../runtime/use-constant";
import { PanelScroller } from "./panel-scroller";
import { Fit, FitOptions, watchFit } from "./watch-fit";

interface ScreenFitProps extends React.PropsWithChildren, FitOptions {
	/** The one GuiObject among the children. */
	readonly panel: GuiObject | undefined;
	/** Lies behind the part of the panel that shows, such as a `Shield`. */
	readonly behind?: React.ReactNode;
}

const NOTHING = new UDim2();
/** Until it is measured. A panel of no width would wrap its text a letter to a line. */
const UNMEASURED: Fit = {
	position: NOTHING,
	size: NOTHING,
	shown: NOTHING,
	roomPosition: NOTHING,
	roomSize: UDim2.fromScale(4096, 4096),
	rotation: 0,
	isVisible: true,
};

/**
 * Keeps a panel inside the usable area of its layer: it is moved in, and scrolls if it is too large. The panel's
 * Position and Size mean what they would in the layer itself, which this component's parent must fill.
 */
export function ScreenFit({ panel, behind, children, column, keepsPlace, onScrolls }: ScreenFitProps): React.Element {
	const { layer } = useContext(LayerContext);
	const room = useRef<Frame>();
	const output = useConstant(() => new DistinctBinding(UNMEASURED));
	const fit = useConstant(() => {
		const pick = <Key extends keyof Fit>(key: Key): Binding<Fit[Key]> => output.binding.map((each) => each[key]);
		return {
			box: { Position: pick("position"), Size: pick("shown"), Visible: pick("isVisible") },
			scroller: { size: pick("size"), shown: pick("shown") },
			room: { Position: pick("roomPosition"), Size: pick("roomSize") },
			rotation: pick("rotation"),
		};
	});
	useLayoutEffect(() => {
		if (panel === undefined || layer?.stage === undefined) return;
		return watchFit({ panel, stage: layer.stage, room: room.current!, column, keepsPlace, onScrolls }, output);
	}, [panel ?? false, column?.layout ?? false, column?.edge ?? false, keepsPlace ?? false]);

	return (
		<frame key="Fit" {...fit.box} BackgroundTransparency={1}>
			<frame
				key="Behind"
				Size={UDim2.fromScale(1, 1)}
				Rotation={fit.rotation}
				BackgroundTransparency={1}
				ZIndex={0}
			>
				{behind}
			</frame>
			<PanelScroller panel={column ? undefined : panel} hasGaps={column !== undefined} {...fit.scroller}>
				<frame key="Room" ref={room} {...fit.room} BackgroundTransparency={1}>
					{children}
				</frame>
			</PanelScroller>
		</frame>
	);
}

import { Binding, RefObject, useLayoutEffect } from "@rbxts/react";
import { isFinite } from "../../core/checks/errors";
import { getOffsetParent, isLaidOut } from "../../floating/instances/elements";
import { getScale } from "../../floating/instances/scale";
import { getUsableArea, watchUsableArea } from "../../floating/instances/usable-area";
import { getPaddingObject, Padding, Size } from "../../floating/rectangle";
import { DistinctBinding } from "../../runtime/distinct-binding";
import { isDeepEqual } from "../../runtime/is-deep-equal";
import { useConstant } from "../../runtime/use-constant";
import { usePanelSize } from "../parts/use-panel-size";
import { getFitScale, getMaxHeight } from "./fit-panel";

interface PanelFitOptions {
	readonly panel?: GuiObject;
	/** The frame that placement moves, a child of the layer's stage. */
	readonly frame: RefObject<GuiObject>;
	readonly padding: Padding;
	/** Whether the panel scrolls when it is too tall. One that cannot is shrunk a little before it is cut off. */
	readonly scrolls: boolean;
	/** A panel that is leaving keeps the room that it had. */
	readonly isOpen: boolean;
	readonly onChange: () => void;
}

/** How an anchored panel is fitted to the screen. Lengths are in the panel's own offsets. */
export interface PanelFit {
	/** Its whole size at rest. */
	readonly size: Binding<UDim2>;
	/** The size of the part that shows. */
	readonly shown: Binding<UDim2>;
	/** What it is shrunk by. */
	readonly scale: Binding<number>;
	/** The greatest height that could show. */
	readonly maxHeight: Binding<number>;
}

/** Pixels on screen for each offset, below which text of the default size is hard to read. */
const LEGIBLE_SCALE = 0.75;

/** Fits a panel to the usable area of its layer, as the panel, the screen, the scale and the keyboard change. */
export function usePanelFit(options: PanelFitOptions): PanelFit {
	const { panel, frame, isOpen } = options;
	const { top, right, bottom, left } = getPaddingObject(options.padding);
	const margin = { width: left + right, height: top + bottom };
	const outputs = useConstant(() => ({
		shown: new DistinctBinding(new UDim2()),
		scale: new DistinctBinding(1),
		maxHeight: new DistinctBinding(math.huge),
	}));
	const latest = useConstant((): { update?: () => void; room?: Size } => ({}));
	const size = usePanelSize(panel, () => latest.update?.());

	useLayoutEffect(() => {
		const stage = panel && frame.current && getOffsetParent(frame.current);
		if (!stage?.IsA("GuiObject")) return;
		const update = (): void => {
			const stageScale = getScale(stage);
			if (latest.update !== update || !isLaidOut(stage) || !isFinite(stageScale)) return;
			const { width, height } = getUsableArea(stage)!;
			const room = (!isOpen && latest.room) || { width: width / stageScale, height: height / stageScale };
			const { X, Y } = size.getValue();
			const leastForHeight = options.scrolls ? 1 : math.min(LEGIBLE_SCALE / stageScale, 1);
			const input = { panel: { width: X.Offset, height: Y.Offset }, room, margin, leastForHeight };
			const scale = getFitScale(
				input,
				isDeepEqual(room, latest.room) ? outputs.scale.binding.getValue() : undefined,
			);
			latest.room = room;

			outputs.shown.set(UDim2.fromOffset(X.Offset, math.min(Y.Offset, getMaxHeight(input, scale))));
			outputs.scale.set(scale);
			outputs.maxHeight.set(getMaxHeight(input, math.min(scale, leastForHeight)));
			options.onChange();
		};
		latest.update = update;
		update();
		// The stage's Size is the inverse of its scale.
		const rescaled = stage.GetPropertyChangedSignal("Size").Connect(update);
		const stopWatching = watchUsableArea(stage, update);
		return () => {
			latest.update = undefined;
			rescaled.Disconnect();
			stopWatching();
		};
	}, [panel ?? false, margin.width, margin.height, isOpen]);

	return { size, shown: outputs.shown.binding, scale: outputs.scale.binding, maxHeight: outputs.maxHeight.binding };
}

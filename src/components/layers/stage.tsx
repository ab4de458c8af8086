import React, { useCallback, useLayoutEffect, useMemo, useState } from "@rbxts/react";
import { GuiService, UserInputService } from "@rbxts/services";
import type { LayerEntry } from "../../input/layer-stack";
import { useInheritedScale } from "./use-inherited-scale";

interface StageProps extends React.PropsWithChildren {
	readonly layer: LayerEntry;
	readonly isLive: boolean;
	/** What it takes its scale from. */
	readonly source?: Instance;
}

/** Deferred, so that a FocusScope can first hand the selection back. */
function dropSelection(stage: GuiObject): void {
	task.defer(() => {
		if (!stage.Interactable && GuiService.SelectedObject?.IsDescendantOf(stage)) {
			GuiService.SelectedObject = undefined;
		}
	});
}

/** The parent of a layer's content. It fills the layer at any scale. */
export function Stage({ layer, isLive, source, children }: StageProps): React.Element {
	const [stage, setStage] = useState<GuiObject>();
	const ref = useCallback((instance: Frame | undefined) => setStage((layer.stage = instance)), []);
	const scale = useInheritedScale(source, stage);
	const size = useMemo(() => scale.map((factor) => UDim2.fromScale(1 / factor, 1 / factor)), []);

	useLayoutEffect(() => {
		if (isLive || stage === undefined) return;
		dropSelection(stage);
		const textBox = UserInputService.GetFocusedTextBox();
		if (textBox?.IsDescendantOf(stage)) textBox.ReleaseFocus();
	}, [isLive]);

	return (
		<frame
			key="Stage"
			ref={ref}
			Size={size}
			BackgroundTransparency={1}
			Interactable={isLive}
			Event={{ SelectionChanged: isLive ? undefined : dropSelection }}
		>
			<uiscale key="Scale" Scale={scale} />
			<>{children}</>
		</frame>
	);
}

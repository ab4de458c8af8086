import { Binding, useLayoutEffect } from "@rbxts/react";
import { TRANSITION_SCALE } from "../../components/layers/use-inherited-scale";
import { getOffsetParent } from "../../floating/instances/elements";
import { getScale } from "../../floating/instances/scale";
import { DistinctBinding } from "../../runtime/distinct-binding";
import { useConstant } from "../../runtime/use-constant";

function findTransitionScale(panel: GuiObject): UIScale | undefined {
	return panel.FindFirstAncestor("Motion")?.FindFirstChild(TRANSITION_SCALE) as UIScale | undefined;
}

function readSize(panel: GuiObject): Vector2 {
	const { X, Y } = panel.AbsoluteSize.div(getScale(getOffsetParent(panel) ?? panel));
	return new Vector2(math.round(X), math.round(Y));
}

/** Calls `read` with the panel's transition at full size. Text does not scale exactly, and nothing shows at a scale of 0. */
export function atFullSize<T>(panel: GuiObject, read: () => T): T {
	const scale = findTransitionScale(panel);
	if (scale === undefined || scale.Scale === 1) return read();
	const shown = scale.Scale;
	scale.Scale = 1;
	const result = read();
	scale.Scale = shown;
	return result;
}

/** The room that a panel takes at rest, in its parent's offsets. */
export function measurePanel(panel: GuiObject): Vector2 {
	return atFullSize(panel, () => readSize(panel));
}

/** Calls `listener` when a panel resizes, but not while its transition scales it. Returns a function that stops it. */
export function watchPanelSize(panel: GuiObject, listener: (size: Vector2) => void): () => void {
	const scale = findTransitionScale(panel);
	let seen = scale?.Scale;
	let known: Vector2 | undefined;
	const resized = panel.GetPropertyChangedSignal("AbsoluteSize").Connect(() => {
		const isSteady = scale?.Scale === 1 || scale?.Scale === seen;
		seen = scale?.Scale;
		// Measuring at full size fires this signal too, and leaves the size as it was.
		if (panel.Parent === undefined || !isSteady || panel.AbsoluteSize === known) return;
		known = panel.AbsoluteSize;
		listener(readSize(panel));
	});
	return () => resized.Disconnect();
}

/**
 * The room that a panel in a `MotionFrame` takes at rest, in its parent's offsets.
 * @param onResized Called once all that is bound to the size has the new one. Read when the panel changes.
 */
export function usePanelSize(panel: GuiObject | undefined, onResized?: () => void): Binding<UDim2> {
	const size = useConstant(() => new DistinctBinding(new UDim2()));
	useLayoutEffect(() => {
		if (panel === undefined || getOffsetParent(panel) === undefined) return;
		const report = ({ X, Y }: Vector2): void => {
			const measured = UDim2.fromOffset(X, Y);
			if (size.holds(measured)) return;
			size.set(measured);
			onResized?.();
		};
		report(measurePanel(panel));
		return watchPanelSize(panel, report);
	}, [panel ?? false]);
	return size.binding;
}

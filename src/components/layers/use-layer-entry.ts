import { Binding, useLayoutEffect } from "@rbxts/react";
import { Output } from "../../hooks/internal/output";
import { useConstant } from "../../hooks/internal/use-constant";
import { syncDismissal } from "../../input/dismissal";
import { LayerEntry, placeLayer, removeLayer } from "../../input/layer-stack";

type Settings = Omit<LayerEntry, "stage" | "setDisplayOrder">;

/** Keeps a layer in the stack while the component is mounted, and gives its DisplayOrder. */
export function useLayerEntry(settings: Settings): LuaTuple<[layer: LayerEntry, displayOrder: Binding<number>]> {
	const { level, order, openedAt, base, isLive, isModal, dismiss } = settings;
	const displayOrder = useConstant(() => new Output(base));
	const layer = useConstant<LayerEntry>(() => ({ ...settings, setDisplayOrder: (value) => displayOrder.set(value) }));

	useLayoutEffect(() => {
		layer.dismiss = dismiss;
	});
	useLayoutEffect(() => {
		layer.level = level;
		layer.order = order;
		layer.openedAt = openedAt;
		layer.base = base;
		layer.isLive = isLive;
		layer.isModal = isModal;
		placeLayer(layer);
		syncDismissal();
	}, [level, order, openedAt, base, isLive, isModal, dismiss !== undefined]);
	useLayoutEffect(
		() => () => {
			removeLayer(layer);
			syncDismissal();
		},
		[],
	);
	return $tuple(layer, displayOrder.binding);
}

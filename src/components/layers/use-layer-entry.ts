import { Binding, useLayoutEffect } from "@rbxts/react";
import { syncDismissal } from "../../input/dismissal";
import { LayerEntry, placeLayer, removeLayer } from "../../input/layer-stack";
import { DistinctBinding } from "../../runtime/distinct-binding";
import { useConstant } from "../../runtime/use-constant";

type Settings = Omit<LayerEntry, "stage" | "setDisplayOrder">;

/** Keeps a layer in the stack while the component is mounted, and gives its DisplayOrder. */
export function useLayerEntry(settings: Settings): LuaTuple<[layer: LayerEntry, displayOrder: Binding<number>]> {
	const { level, order, openedAt, base, isLive, isModal, dismiss } = settings;
	const displayOrder = useConstant(() => new DistinctBinding(base));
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

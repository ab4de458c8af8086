import { useEffect, useLayoutEffect } from "@rbxts/react";
import { Players } from "@rbxts/services";
import { warnOnce } from "../../core/checks/warn-once";
import { getLayerElement } from "../../floating/instances/elements";
import { useUpdate } from "../../runtime/pretty-hooks";
import { useConstant } from "../../runtime/use-constant";

/** The inputs that decide where a layer goes. */
interface HostChoices {
	readonly container?: Instance;
	/** The provider's container. */
	readonly provided?: Instance;
	readonly anchor?: GuiObject;
	/** Whether its content is placed beside the anchor, as a popover's is and a dialog's is not. */
	readonly isBesideAnchor: boolean;
}

interface Host {
	/** The layer's parent. There is none outside a client by default, or once the container is destroyed. */
	readonly host?: Instance;
	/** Whether the host is in the game, so that the player may see the layer. */
	readonly isInGame: boolean;
}

/** Seconds to wait for a container that comes from a ref, and so is missing from the first render. */
const WARNING_DELAY = 1;

function chooseHost(
	{ container, provided, isBesideAnchor }: HostChoices,
	anchorGui?: LayerCollector,
): Instance | undefined {
	if (container) return container;
	const usual = provided ?? (Players.LocalPlayer as Player | undefined)?.FindFirstChildOfClass("PlayerGui");
	// Only ScreenGuis share coordinates, so nothing outside any other GUI can be placed beside an anchor in it.
	if (anchorGui === undefined || anchorGui.IsA("ScreenGui")) return usual;
	return usual && (!isBesideAnchor || getLayerElement(usual) === anchorGui) ? usual : anchorGui;
}

/** Finds the instance that a layer goes into, and renders again when that is moved or destroyed. */
export function useHost(choices: HostChoices): Host {
	const refresh = useUpdate();
	const known = useConstant((): { anchorGui?: LayerCollector; destroyed?: Instance } => ({}));
	// The layer stays where it is for its exit, when the anchor may be gone.
	known.anchorGui = (choices.anchor && getLayerElement(choices.anchor)) ?? known.anchorGui;
	const chosen = chooseHost(choices, known.anchorGui);
	const isInGame = chosen?.IsDescendantOf(game) === true;

	useLayoutEffect(() => {
		if (chosen === undefined || chosen.IsA("PlayerGui")) return;
		// Disconnecting does not withdraw the deferred calls of a destroyed instance.
		let isWatching = true;
		const moved = chosen.AncestryChanged.Connect(() => isWatching && refresh());
		const destroying = chosen.Destroying.Connect(() => {
			known.destroyed = chosen;
			if (isWatching) refresh();
		});
		// A container that React has just made is given its parent after the render.
		if (chosen.IsDescendantOf(game) !== isInGame) refresh();
		return () => {
			isWatching = false;
			moved.Disconnect();
			destroying.Disconnect();
		};
	}, [chosen ?? false]);

	useEffect(() => {
		if (isInGame) return;
		let isMissing = true;
		task.delay(WARNING_DELAY, () => {
			if (!isMissing) return;
			if (chosen) warnOnce("Layer", "its container is not in the game, so it cannot be seen", `: ${chosen.Name}`);
			else warnOnce("Layer", "there is no PlayerGui to show it in; give it or a LayerProvider a container");
		});
		return () => {
			isMissing = false;
		};
	}, [isInGame, chosen ?? false]);

	return { host: chosen === known.destroyed ? undefined : chosen, isInGame };
}

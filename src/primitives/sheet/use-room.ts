import { useContext, useLayoutEffect, useState } from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { getBasis } from "../../floating/instances/coordinates";
import { isLaidOut } from "../../floating/instances/elements";
import { getUsableArea, watchUsableArea } from "../../floating/instances/usable-area";
import { LayerContext } from "../../runtime/contexts/layer";
import { isDeepEqual } from "../../runtime/is-deep-equal";
import type { Edge } from "./edges";

/** The part of its layer that a sheet may use, in offsets. */
export interface Room {
	/** The props of a frame that covers it. They hold through a resize, until that is measured. */
	readonly frame: { readonly Position: UDim2; readonly Size: UDim2; readonly ClipsDescendants: boolean };
	readonly size: Vector2;
	/** The size with no keyboard, which shares are taken of. */
	readonly whole: Vector2;
	/** From the sheet's edge of the room to that of the display: a notch, the top bar or the keyboard. */
	readonly margin: number;
}

function measureRoom(stage: GuiObject, { axis, inward }: Edge): Room {
	const basis = getBasis(stage);
	const usable = getUsableArea(stage)!;
	const stageEnd = stage.AbsolutePosition.add(stage.AbsoluteSize);
	const corner = new Vector2(usable.x, usable.y);
	const min = corner.Max(stage.AbsolutePosition);
	const max = corner.add(new Vector2(usable.width, usable.height)).Min(stageEnd).Max(min);
	const toOffsets = ({ X, Y }: Vector2): Vector2 =>
		new Vector2(math.round(X / basis.scale), math.round(Y / basis.scale));
	const [start, size] = [toOffsets(min.sub(stage.AbsolutePosition)), toOffsets(max.sub(min))];
	const whole = toOffsets(stage.AbsoluteSize);

	// In a container, it slides in from that frame's edge, and shows nowhere else.
	const fillsScreen = stage.Parent!.IsA("ScreenGui");
	const display = GuiService.GetInsetArea(Enum.ScreenInsets.None);
	const margin = inward[axis] > 0 ? min[axis] - display.Min[axis] : display.Max[axis] - max[axis];
	const frame = {
		Position: UDim2.fromOffset(start.X, start.Y),
		Size: new UDim2(1, size.X - whole.X, 1, size.Y - whole.Y),
		ClipsDescendants: !fillsScreen,
	};
	return { frame, size, whole, margin: fillsScreen ? math.ceil(margin / basis.scale) : 0 };
}

/** Follows the screen, the scale and the keyboard. There is none until the layer is laid out. */
export function useRoom(edge: Edge): Room | undefined {
	const { layer } = useContext(LayerContext);
	const [room, setRoom] = useState<Room>();
	// The layer's stage is known only after the first commit.
	const [isMounted, setMounted] = useState(false);
	useLayoutEffect(() => {
		const stage = layer?.stage;
		if (!isMounted || stage === undefined) return setMounted(true);
		let isWatching = true;
		const update = (): void => {
			if (!isWatching || !isLaidOut(stage)) return;
			const measured = measureRoom(stage, edge);
			setRoom((known) => (isDeepEqual(known, measured) ? known : measured));
		};
		update();
		const rescaled = stage.GetPropertyChangedSignal("Size").Connect(update);
		const unwatch = watchUsableArea(stage, update);
		return () => {
			isWatching = false;
			rescaled.Disconnect();
			unwatch();
		};
	}, [edge, isMounted]);
	return room;
}

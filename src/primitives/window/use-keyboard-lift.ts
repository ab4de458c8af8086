import { Binding, useLayoutEffect } from "@rbxts/react";
import { UserInputService } from "@rbxts/services";
import { getKeyboardTop } from "../../floating/instances/keyboard";
import { getScale } from "../../floating/instances/scale";
import { getUsableArea, watchUsableArea } from "../../floating/instances/usable-area";
import { DistinctBinding } from "../../runtime/distinct-binding";
import { useConstant } from "../../runtime/use-constant";

/** In offsets, between the TextBox and the keyboard. */
const GAP = 8;

/** The offset that raises a panel just enough to show its focused TextBox above the on-screen keyboard. */
export function useKeyboardLift(panel: GuiObject | undefined, stage: GuiObject | undefined): Binding<UDim2> {
	const lift = useConstant(() => new DistinctBinding(new UDim2()));
	useLayoutEffect(() => {
		if (panel === undefined || stage === undefined) return;
		const update = (): void => {
			const [box, keyboardTop] = [UserInputService.GetFocusedTextBox(), getKeyboardTop(stage)];
			if (keyboardTop === undefined || !box?.IsDescendantOf(panel)) return lift.set(new UDim2());
			const scale = getScale(stage);
			const top = box.AbsolutePosition.Y - lift.binding.getValue().Y.Offset * scale;
			const covered = top + box.AbsoluteSize.Y + GAP * scale - keyboardTop;
			// A box that is taller than the room keeps its first line in view.
			const rise = math.max(math.min(covered, top - getUsableArea(stage)!.y), 0);
			lift.set(UDim2.fromOffset(0, -math.floor(rise / scale)));
		};
		update();
		const focused = UserInputService.TextBoxFocused.Connect(update);
		const stopWatching = watchUsableArea(stage, update);
		return () => {
			focused.Disconnect();
			stopWatching();
		};
	}, [panel ?? false, stage ?? false]);
	return lift.binding;
}

import React, { useBinding, useLayoutEffect, useState } from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { onBackdropInput, watchOwnGui } from "../../input/dismissal";
import type { LayerEntry } from "../../input/layer-stack";
import { Shield } from "./shield";

interface BackdropProps extends React.PropsWithChildren {
	readonly layer: LayerEntry;
	readonly isLive: boolean;
	readonly isModal: boolean;
	/** Whether the layer is a ScreenGui, whose top bar and notches are to be covered too. */
	readonly fillsScreen: boolean;
}

/** What lies behind a layer's content: the blocker of a modal layer, and whatever dims the rest. */
export function Backdrop({ layer, isLive, isModal, fillsScreen, children }: BackdropProps): React.Element {
	const [position, setPosition] = useBinding(new UDim2());
	const [size, setSize] = useBinding(UDim2.fromScale(1, 1));
	const [frame, setFrame] = useState<Frame>();

	useLayoutEffect(() => {
		const screen = frame?.Parent;
		if (!fillsScreen || !screen?.IsA("ScreenGui")) return;
		const fit = (): void => {
			const whole = GuiService.GetInsetArea(Enum.ScreenInsets.None);
			const safe = GuiService.GetInsetArea(Enum.ScreenInsets.CoreUISafeInsets);
			setPosition(UDim2.fromOffset(whole.Min.X - safe.Min.X, whole.Min.Y - safe.Min.Y));
			setSize(new UDim2(1, whole.Width - safe.Width, 1, whole.Height - safe.Height));
		};
		fit();
		const resized = screen.GetPropertyChangedSignal("AbsoluteSize").Connect(fit);
		return () => resized.Disconnect();
	}, [frame ?? false]);

	useLayoutEffect(() => (frame && isLive ? watchOwnGui(layer) : undefined), [frame ?? false, isLive]);

	const events = { InputBegan: (_: GuiObject, input: InputObject) => onBackdropInput(layer, input) };
	return (
		<frame
			key="Backdrop"
			ref={setFrame}
			Position={position}
			Size={size}
			BackgroundTransparency={1}
			Interactable={isLive}
			ZIndex={0}
			Event={isModal ? undefined : events}
		>
			{isModal && isLive && <Shield key="Blocker" Modal={true} Event={events} />}
			<>{children}</>
		</frame>
	);
}

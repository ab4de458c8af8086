import { Dialog } from "@rbxts/flowstate";
import React from "@rbxts/react";

/** A dialog's title and the button that closes it. A gamepad starts on what is below them. */
export function Header({ title, children }: React.PropsWithChildren<{ title: string }>): React.Element {
	return (
		<frame Size={new UDim2(1, 0, 0, 36)} BackgroundTransparency={1} LayoutOrder={-1}>
			<Dialog.Title Text={title} Size={UDim2.fromScale(1, 1)} />
			<Dialog.Close
				Text="Close"
				AnchorPoint={Vector2.xAxis}
				Position={UDim2.fromScale(1, 0)}
				SelectionOrder={1}
			/>
			{children}
		</frame>
	);
}

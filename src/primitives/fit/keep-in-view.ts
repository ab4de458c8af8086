import { GuiService, UserInputService } from "@rbxts/services";
import { scrollIntoView } from "../../input/scrolling";

/** Keeps the focused TextBox, or else the selection, in view as a scroller resizes. Returns a function that stops it. */
export function keepInView(scroller: ScrollingFrame): () => void {
	const reveal = (): void => {
		const object = UserInputService.GetFocusedTextBox() ?? GuiService.SelectedObject;
		if (object?.IsDescendantOf(scroller)) scrollIntoView(object);
	};
	const connections = [
		scroller.GetPropertyChangedSignal("AbsoluteWindowSize").Connect(reveal),
		scroller.GetPropertyChangedSignal("AbsoluteCanvasSize").Connect(reveal),
		UserInputService.TextBoxFocused.Connect(reveal),
	];
	return () => connections.forEach((connection) => connection.Disconnect());
}

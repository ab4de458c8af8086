import { modelClass } from "../instances/classes";
import { Node, observers } from "../instances/node";
import { USER_INPUT_SERVICE } from "./devices";
import { wantKeyboard } from "./on-screen-keyboard";

let focused: Node | undefined;

export function getFocusedTextBox() {
	return focused;
}

/** Gives the keyboard to a TextBox, or takes it from the one that has it. */
export function focusTextBox(box: Node | undefined, isSubmitted = false) {
	const previous = focused;
	if (box === previous) return;
	focused = box;
	if (previous) {
		previous.fire("FocusLost", isSubmitted);
		USER_INPUT_SERVICE.fire("TextBoxFocusReleased", previous.instance);
	}
	if (box) {
		if (box.get<boolean>("ClearTextOnFocus")) box.set("Text", "");
		box.fire("Focused");
		USER_INPUT_SERVICE.fire("TextBoxFocused", box.instance);
	}
	wantKeyboard(focused !== undefined && USER_INPUT_SERVICE.get("PreferredInput") === Enum.PreferredInput.Touch);
}

observers.push({ moved: (node) => !node.parent && focused?.isWithin(node) && focusTextBox(undefined) });

modelClass("TextBox", {
	events: ["Focused", "FocusLost"],
	methods: {
		CaptureFocus: (box) => focusTextBox(box),
		IsFocused: (box) => box === focused,
		ReleaseFocus: (box, isSubmitted?: boolean) => {
			if (box === focused) focusTextBox(undefined, isSubmitted);
		},
	},
});

modelClass("UserInputService", {
	events: ["TextBoxFocused", "TextBoxFocusReleased"],
	methods: { GetFocusedTextBox: () => focused?.instance },
});

import { make } from "../runner/stage";

// Plain instances, so that the report shows whatever becomes of React and the library.

export const COLORS = {
	page: Color3.fromHex("14172a"),
	button: Color3.fromHex("363c69"),
	text: Color3.fromHex("f4f5ff"),
	muted: Color3.fromHex("9ba2cc"),
	passed: Color3.fromHex("3ddba5"),
	skipped: Color3.fromHex("ffc657"),
	failed: Color3.fromHex("ff7a97"),
};

export const TEXT_LOOK = {
	BackgroundTransparency: 1,
	FontFace: Font.fromName("BuilderSans", Enum.FontWeight.Medium),
	TextColor3: COLORS.text,
	TextSize: 16,
	TextWrapped: true,
	TextXAlignment: Enum.TextXAlignment.Left,
};

/** As wide as its parent, and as tall as its content. */
export const BLOCK = { Size: UDim2.fromScale(1, 0), AutomaticSize: Enum.AutomaticSize.Y };

/** Lays an object's children out in the order of their LayoutOrder. */
export function stack(parent: GuiObject, gap: number, margin: number): UIListLayout {
	const edge = new UDim(0, margin);
	make("UIPadding", parent, { PaddingLeft: edge, PaddingRight: edge, PaddingTop: edge, PaddingBottom: edge });
	return make("UIListLayout", parent, { Padding: new UDim(0, gap), SortOrder: Enum.SortOrder.LayoutOrder });
}

/** A line of text with buttons after it, 56 pixels tall. */
export function addBar(parent: Instance, Name: string) {
	const Size = new UDim2(1, 0, 0, 56);
	const bar = make("Frame", parent, { Name, Size, BackgroundColor3: COLORS.page, BorderSizePixel: 0 });
	const layout = stack(bar, 8, 8);
	layout.FillDirection = Enum.FillDirection.Horizontal;
	const label = make("TextLabel", bar, {
		Name: "Message",
		...TEXT_LOOK,
		Size: UDim2.fromScale(0, 1),
		TextScaled: true,
	});
	make("UITextSizeConstraint", label, { MaxTextSize: 18 });
	make("UIFlexItem", label, { FlexMode: Enum.UIFlexMode.Fill });

	const addButton = (Text: string, onActivated: () => void) => {
		const button = make("TextButton", bar, {
			...TEXT_LOOK,
			Name: Text,
			Text,
			LayoutOrder: bar.GetChildren().size(),
			Size: new UDim2(0, 96, 1, 0),
			BackgroundColor3: COLORS.button,
			BackgroundTransparency: 0,
			TextXAlignment: Enum.TextXAlignment.Center,
		});
		make("UICorner", button);
		button.Activated.Connect(onActivated);
		return button;
	};
	return { bar, label, addButton };
}

import { modelClass, PropertyModel } from "./classes";

// The classes with a transparency that are newer than Lune's reflection database. A property with no default here can
// be written, but reading it first is an error.

const property = (datatype: string, value?: unknown): PropertyModel => ({
	datatype,
	default: value,
	isReadOnly: false,
});

modelClass("UIShadow", {
	superclass: "UIComponent",
	properties: {
		BlurRadius: property("UDim"),
		Color: property("Color3"),
		Enabled: property("Bool", true),
		Offset: property("UDim2"),
		Spread: property("UDim2"),
		Transparency: property("Float32", 0),
		ZIndex: property("Int32"),
	},
});

modelClass("VideoDisplay", {
	superclass: "GuiObject",
	properties: { VideoColor3: property("Color3"), VideoTransparency: property("Float32", 0) },
});

modelClass("InputActionLabel", {
	superclass: "GuiObject",
	properties: {
		ImageColor3: property("Color3"),
		ImageTransparency: property("Float32", 0),
		TextColor3: property("Color3"),
		TextTransparency: property("Float32", 0),
	},
});

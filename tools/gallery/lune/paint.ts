import type { Node } from "../../engine/instances/node";
import { contentText, hasText } from "../../engine/layout/text";

/** How much Roblox darkens a button with AutoButtonColor, roughly. */
const BUTTON_SHADES: Record<string, number | undefined> = { Hover: 0.7, Press: 0.85 };

const modifierOf = (node: Node, className: string) => node.children.find((child) => child.className === className);
const isEnabled = (modifier: Node | undefined): modifier is Node => modifier?.get<boolean>("Enabled") === true;

/** Red, green and blue from 0 to 255, then the opacity from 0 to 1. */
function toRgba({ R, G, B }: Color3, transparency = 0, shade = 1) {
	const opacity = math.round(math.clamp(1 - transparency, 0, 1) * 1000) / 1000;
	return [math.round(R * shade * 255), math.round(G * shade * 255), math.round(B * shade * 255), opacity];
}

function rgbaOf(node: Node, color: string, transparency: string, shade?: number) {
	return toRgba(node.get(color), node.get(transparency), shade);
}

function readGradient(gradient: Node) {
	const { X, Y } = gradient.get<Vector2>("Offset");
	return {
		rotation: gradient.get<number>("Rotation"),
		offset: [X, Y],
		colors: gradient.get<ColorSequence>("Color").Keypoints.map(({ Time, Value }) => [Time, ...toRgba(Value)]),
		opacities: gradient.get<NumberSequence>("Transparency").Keypoints.map(({ Time, Value }) => [Time, 1 - Value]),
	};
}

function readText(node: Node) {
	const font = node.get<Font | undefined>("FontFace");
	const isPlaceholder = node.isA("TextBox") && node.get("Text") === "";
	const count = node.get<number>("MaxVisibleGraphemes");
	return {
		color: rgbaOf(node, isPlaceholder ? "PlaceholderColor3" : "TextColor3", "TextTransparency"),
		weight: font?.Weight.Value,
		isItalic: font?.Style === Enum.FontStyle.Italic,
		lineHeight: node.get<number>("LineHeight"),
		alignX: node.get<Enum.TextXAlignment>("TextXAlignment").Name,
		alignY: node.get<Enum.TextYAlignment>("TextYAlignment").Name,
		isTruncated: node.get("TextTruncate") !== Enum.TextTruncate.None,
		limit: count >= 0 ? { count, content: contentText(node) } : undefined,
	};
}

function readStroke(node: Node, stroke: Node) {
	return {
		color: rgbaOf(stroke, "Color", "Transparency"),
		thickness: stroke.get<number>("Thickness"),
		isOnText: hasText(node) && stroke.get("ApplyStrokeMode") === Enum.ApplyStrokeMode.Contextual,
	};
}

/** All of a GuiObject's look that does not come from the layout. */
export function readPaint(node: Node) {
	const corner = modifierOf(node, "UICorner")?.get<UDim>("CornerRadius");
	const [stroke, gradient] = [modifierOf(node, "UIStroke"), modifierOf(node, "UIGradient")];
	const isShaded = node.get("AutoButtonColor") === true;
	const shade = isShaded ? BUTTON_SHADES[node.get<Enum.GuiState | undefined>("GuiState")?.Name ?? ""] : undefined;
	const isGroup = node.isA("CanvasGroup");
	const border = corner ? 0 : node.get<number>("BorderSizePixel");

	return {
		name: node.get<string>("Name"),
		fill: rgbaOf(node, "BackgroundColor3", "BackgroundTransparency", shade),
		border:
			border > 0
				? { thickness: border, color: rgbaOf(node, "BorderColor3", "BackgroundTransparency") }
				: undefined,
		corner: corner && [corner.Scale, corner.Offset],
		stroke: isEnabled(stroke) ? readStroke(node, stroke) : undefined,
		gradient: isEnabled(gradient) ? readGradient(gradient) : undefined,
		font: hasText(node) ? readText(node) : undefined,
		clips: isGroup || node.get<boolean>("ClipsDescendants"),
		groupOpacity: isGroup ? 1 - node.get<number>("GroupTransparency") : undefined,
		scrollBar: node.isA("ScrollingFrame")
			? {
					thickness: node.get<number>("ScrollBarThickness"),
					color: rgbaOf(node, "ScrollBarImageColor3", "ScrollBarImageTransparency"),
				}
			: undefined,
	};
}

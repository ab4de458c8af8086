import type { Box } from "../../engine/layout/box";

/** The text that is drawn, a line to a row. Truncated text loses the lines that its box has no room for. */
export function readShownText({ node, text, inside }: Box): string | undefined {
	if (text === undefined) return undefined;
	const pitch = text.size * node.get<number>("LineHeight");
	const count = math.max(math.floor((inside.content[1] - text.size) / pitch + 1.01), 1);
	const isCut = node.get("TextTruncate") !== Enum.TextTruncate.None && count < text.lines.size();
	return isCut ? `${text.lines.move(0, count - 1, 0, []).join("\n")}…` : text.lines.join("\n");
}

/** A ratio, as "1.92x". */
export function times(ratio: number): string {
	return `${"%.2f".format(ratio)}x`;
}

/** Seconds, in the unit that reads best. */
export function duration(seconds: number): string {
	if (seconds < 1e-6) return "%.0f ns".format(seconds * 1e9);
	return seconds < 1e-3 ? "%.2f µs".format(seconds * 1e6) : "%.2f ms".format(seconds * 1e3);
}

/** In characters: "µ" is two bytes. */
function widthOf(text: string): number {
	const [length] = utf8.len(text);
	return length as number;
}

/** Prints a Markdown table whose first row is the heading. */
export function printTable(title: string, rows: ReadonlyArray<readonly string[]>): void {
	const widths = rows[0].map((_, column) => math.max(...rows.map((row) => widthOf(row[column]))));
	const line = (cells: readonly string[]): string =>
		`| ${cells.map((cell, column) => cell + " ".rep(widths[column] - widthOf(cell))).join(" | ")} |`;

	const lines = rows.map(line);
	lines.insert(1, line(widths.map((width) => "-".rep(width))));
	print(`\n${title}\n\n${lines.join("\n")}`);
}

/** Deeper than any data that is worth comparing. It ends the search of a table that contains itself. */
const MAX_DEPTH = 6;

/** Whether two values are equal, tables by their contents. */
export function isDeepEqual(a: unknown, b: unknown, depth = MAX_DEPTH): boolean {
	if (a === b) return true;
	if (depth === 0 || !typeIs(a, "table") || !typeIs(b, "table")) return false;
	const [left, right] = [a as Map<unknown, unknown>, b as Map<unknown, unknown>];
	for (const [key, value] of pairs(left)) if (!isDeepEqual(value, right.get(key), depth - 1)) return false;
	for (const [key] of pairs(right)) if (!left.has(key)) return false;
	return true;
}

/** A key of a table of children. Luau allows any value, and games use players and models. */
export type TableKey = defined;

interface Identity {
	/** Rises with each key that is seen for the first time. */
	readonly serial: number;
	readonly label: string;
}

const identities = setmetatable(new Map<TableKey, Identity>(), { __mode: "k" });
let lastSerial = 0;

/** Whether a key is known by identity, since its text is neither unique nor constant. */
export function isObjectKey(key: unknown): key is object {
	return typeIs(key, "Instance") || typeIs(key, "table");
}

function identityOf(key: object): Identity {
	if (!identities.has(key)) identities.set(key, { serial: ++lastSerial, label: `${key}<${lastSerial}>` });
	return identities.get(key)!;
}

/** Text that stands for a key alone, for as long as something holds the key. */
export function labelOf(key: TableKey): string {
	return isObjectKey(key) ? identityOf(key).label : tostring(key);
}

/** Array order, and then names in alphabetical order, since a table keyed by name has none of its own. */
export function sortedKeys(children: object): TableKey[] {
	const keys: TableKey[] = [];
	let inOrder = true;
	for (const [key] of children as Map<TableKey, unknown>) {
		if (keys.push(key) !== key) inOrder = false;
	}
	if (inOrder) return keys;

	const serialOf = (key: TableKey): number => (isObjectKey(key) ? identityOf(key).serial : 0);
	return keys.sort((a, b) => {
		if (typeIs(a, "number")) return !typeIs(b, "number") || a < b;
		if (typeIs(b, "number")) return false;
		const [first, second] = [tostring(a), tostring(b)];
		return first === second ? serialOf(a) < serialOf(b) : first < second;
	});
}

//!optimize 2

/**
 * Makes a class's instances begin with room for `count` fields. Luau rebuilds a table each time that its fields double,
 * which is most of the cost of `new`. A cleared table keeps its room, and so does a clone of it.
 */
export function reserveFields(made: new (...args: never[]) => object, count: number): void {
	const blank = new Map<string, true>();
	for (const index of $range(1, count)) blank.set(`${index}`, true);
	blank.clear();
	setmetatable(blank, made as unknown as LuaMetatable<typeof blank>);
	const construct = rawget(made, "constructor") as (...args: unknown[]) => void;
	rawset(made, "new", (...args: unknown[]) => {
		const instance = table.clone(blank);
		construct(instance, ...args);
		return instance;
	});
}

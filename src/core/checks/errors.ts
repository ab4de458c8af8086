import { failData } from "./bad-data";

/** Raises the library's kind of error: the public function that was called, then what is wrong. */
export function fail(caller: string, problem: string): never {
	error(`${caller}: ${problem}`, 0);
}

/** "a UDim2", "an Instance". */
export function withArticle(typeName: string): string {
	return `${typeName.match("^[AEIOaeio]")[0] === undefined ? "a" : "an"} ${typeName}`;
}

/** A value as an error message shows it: short ones in full, the rest by type. */
export function describe(value: unknown): string {
	if (typeIs(value, "string")) return `"${value}"`;
	if (typeIs(value, "number")) return value === value ? tostring(value) : "NaN";
	if (value === undefined || typeIs(value, "boolean")) return tostring(value);
	return withArticle(typeOf(value));
}

/** The keys of a table, quoted and sorted, to tell the user what would have been right. */
export function listKeys(choices: object): string {
	const names: string[] = [];
	for (const [name] of pairs(choices)) names.push(describe(name));
	return names.isEmpty() ? "none" : names.sort().join(", ");
}

export function isFinite(value: unknown): value is number {
	// Infinity and NaN both give NaN here.
	return typeIs(value, "number") && value - value === 0;
}

/** Throws for a value that should be a certain kind of number. Another number is bad data; another type, a mistake. */
export function failNumber(caller: string, name: string, demand: string, value: unknown): never {
	if (typeIs(value, "number")) failData(caller, name, demand, describe(value));
	fail(caller, `${name} ${demand}, but is ${describe(value)}`);
}

export function checkFinite(caller: string, name: string, value: unknown): asserts value is number {
	if (!isFinite(value)) failNumber(caller, name, "must be a finite number", value);
}

export function checkNonNegative(caller: string, name: string, value: unknown): asserts value is number {
	if (!isFinite(value) || value < 0) failNumber(caller, name, "must be a finite number of 0 or more", value);
}

export function checkType<T extends keyof CheckableTypes>(
	caller: string,
	name: string,
	value: unknown,
	expected: T,
): asserts value is CheckableTypes[T] {
	if (typeOf(value) !== expected) fail(caller, `${name} must be ${withArticle(expected)}, but is ${describe(value)}`);
}

/** Checks that `value` is one of the keys of `choices`. */
export function checkChoice(caller: string, name: string, value: unknown, choices: object): void {
	if (value === undefined || (choices as Map<unknown, unknown>).get(value) === undefined) {
		fail(caller, `${name} must be one of ${listKeys(choices)}, but is ${describe(value)}`);
	}
}

/**
 * Checks that `config` is a table with no misspelt option, which Luau callers have no compiler to catch.
 * @param kind Lets a definition of this kind serve as the options.
 */
export function checkOptions(caller: string, config: unknown, known: ReadonlySet<string>, kind?: string): void {
	if (!typeIs(config, "table")) fail(caller, `expected a table of options, but got ${describe(config)}`);
	for (const [name, value] of config as Map<string, unknown>) {
		if (known.has(name) || (name === "kind" && value === kind)) continue;
		fail(caller, `unknown option ${describe(name)}; the options are ${listKeys(known)}`);
	}
}

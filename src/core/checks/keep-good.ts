import { badDataOf, excuse } from "./bad-data";
import type { Rule } from "./rules";

type Fields = Map<string, unknown>;

/** Bounds the work on one table, whatever its rule does. */
const MOST_BAD_FIELDS = 32;

/** A copy of `value` whose field at `path` is that of `good`, or absent. Nothing, if that would change no field. */
function replaceField(value: unknown, good: unknown, path: readonly string[], depth: number): Fields | undefined {
	const key = path[depth];
	if (key === undefined || !typeIs(value, "table")) return undefined;
	const field = (value as Fields).get(key);
	let replacement = typeIs(good, "table") ? (good as Fields).get(key) : undefined;
	if (field === undefined || field === replacement) return undefined;
	if (depth < path.size() - 1) {
		replacement = replaceField(field, replacement, path, depth + 1);
		if (replacement === undefined) return undefined;
	}
	return table.clone(value as Fields).set(key, replacement);
}

/** What to use for a value that has just failed its rule. A table loses only its bad fields, if it can do without. */
function mend(caller: string, name: string, rule: Rule, value: unknown, good: unknown, caught: unknown): unknown {
	for (const _ of $range(1, MOST_BAD_FIELDS)) {
		value = replaceField(value, good, excuse(caught).name.split("."), 1);
		if (value === undefined) break;
		const [succeeded, problem] = pcall(rule, caller, name, value);
		if (succeeded) return value;
		if (badDataOf(problem) === undefined) break;
		caught = problem;
	}
	return good;
}

/**
 * Checks the values that have a rule and have changed. Returns `values`, or, if any is bad data, a copy that has the
 * last good value in its place. That may be none, so that the default applies.
 * @param good The caller's memory of the last good values, which this updates.
 */
export function keepGood<Values extends object>(caller: string, values: Values, rules: object, good: Fields): Values {
	const given = values as Fields;
	let result = given;
	for (const [name, rule] of rules as Map<string, Rule>) {
		let value = given.get(name);
		if (value === good.get(name)) continue;
		if (value !== undefined) {
			const [succeeded, caught] = pcall(rule, caller, name, value);
			if (!succeeded) {
				value = mend(caller, name, rule, value, good.get(name), caught);
				if (result === given) result = table.clone(given);
				result.set(name, value);
			}
		}
		good.set(name, value);
	}
	return result as Values;
}

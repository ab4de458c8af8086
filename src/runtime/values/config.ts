//!optimize 2
import { excuse, optionOf, passes } from "../../core/checks/bad-data";
import { checkOptions, fail, isFinite } from "../../core/checks/errors";
import { checkValue } from "../../core/definitions/check-value";
import type { MoveDefinition } from "../../core/definitions/definition";
import { standInFor } from "../../core/definitions/make-definition";
import { omitFalse } from "../../core/definitions/omit-false";
import { isSameValue } from "../../core/values/codecs";
import { makeFinite } from "../../core/values/make-finite";
import { getBindingValue } from "../pretty-hooks";
import { ValueConfig, ValueKind } from "./kinds";

type Fields = Map<string, unknown>;

/** Whether two configs hold the same options. */
export function isSameConfig(config: ValueConfig, previous: ValueConfig): boolean {
	if (!typeIs(config, "table")) return false;
	for (const [name, value] of config as Fields) {
		const before = (previous as Fields).get(name);
		if (value !== before && !(name === "info" && isSameValue(value, before))) return false;
	}
	for (const [name] of previous as Fields) if (!(config as Fields).has(name)) return false;
	return true;
}

/**
 * The first value of a hook: its start, or else its target. If both are bad data, zeros stand in.
 * @param follows Whether the hook needs no `start`.
 */
export function readStart(caller: string, kind: ValueKind, config: ValueConfig, follows: boolean): unknown {
	checkOptions(caller, config, kind.hookOptions, kind.name);
	if (isFinite(config.start)) return config.start;
	const target = getBindingValue(config.target);
	const start =
		config.start === false && target !== undefined && !typeIs(target, "boolean") ? undefined : config.start;
	if (start === undefined && !follows && config.start === undefined) fail(caller, "start is missing");
	if (start === undefined && target === undefined) fail(caller, "target is missing");

	if (start !== undefined && passes(checkValue, caller, "start", start, start)) return start;
	const like = start ?? target;
	const hasTarget = target !== undefined && (target !== false || start === undefined);
	return hasTarget && passes(checkValue, caller, "target", target, like) ? target : makeFinite(like);
}

/**
 * Checks all of a render's config but its target and the names of its options. Returns it with bad data replaced by
 * what the `good` config had, and the definition that it makes with `fallback`.
 */
export function readConfig(
	caller: string,
	kind: ValueKind,
	given: ValueConfig,
	good: ValueConfig,
	like: unknown,
	fallback: ValueConfig,
): LuaTuple<[config: ValueConfig, definition: MoveDefinition]> {
	const config = omitFalse(given, like);
	const [succeeded, result] = pcall(kind.define, caller, like, config, fallback);
	if (succeeded) return $tuple(config, result as MoveDefinition);

	const option = optionOf(excuse(result));
	const replacement = (good as Fields).get(option) ?? standInFor(kind.name, option, (config as Fields).get(option));
	const mended = table.clone(config as Fields).set(option, replacement) as ValueConfig;
	return readConfig(caller, kind, mended, good, like, fallback);
}

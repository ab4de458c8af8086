import { passes } from "../../core/checks/bad-data";
import { fail } from "../../core/checks/errors";
import { checkValue } from "../../core/definitions/check-value";
import { isDefinition } from "../../core/definitions/definition";
import { codecOf } from "../../core/values/codecs";

/** Checks a group's default, which may be of any type. Bad data gives false. */
export function isGoodDefault(caller: string, key: string, value: unknown, like: unknown = value): boolean {
	const name = `the default of "${key}"`;
	if (isDefinition(value)) fail(caller, `${name} must be a plain value, but is a ${value.kind}`);
	return codecOf(like) === undefined || passes(checkValue, caller, name, value, like);
}

/** The options that hold a value of the animated type. */
const VALUES = new Set(["target", "start", "startImmediate"]);

/**
 * Luau's `condition and x` gives false for an option that is not wanted. Returns the options without those.
 * @param like A value of the animated type. For a boolean, false is a value like any other.
 */
export function omitFalse<Options extends object>(options: Options, like: unknown): Options {
	const given = options as Map<string, unknown>;
	let result = given;
	for (const [name, value] of given) {
		if (value !== false || (typeIs(like, "boolean") && VALUES.has(name))) continue;
		if (result === given) result = table.clone(given);
		result.delete(name);
	}
	return result as Options;
}

/** `omitFalse` for a spring or a tween. A target of false is a boolean, unless its start or force says otherwise. */
export function readMove<Config extends { readonly target: unknown }>(config: Config): Config {
	const { target, start, force } = config as { target?: unknown; start?: unknown; force?: unknown };
	if (target !== false) return omitFalse(config, target);
	return omitFalse(config, start !== undefined && start !== false ? start : (force ?? false));
}

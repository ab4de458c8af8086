import { BadData, buildLeniently, mustNotThrow } from "../checks/bad-data";
import { isFinite } from "../checks/errors";
import { AnyDefinition, Flaw, markFlawed } from "./flaws";

/** The options that say where a move ends. They have no default to use in place of bad data. */
const DESTINATIONS = new Set(["target", "velocity", "values"]);

function toSeconds(value: number): number {
	return isFinite(value) && value > 0 ? value : 0;
}

/** What stands in for an option that holds bad data and has no last good value: nothing, unless it is a required time. */
export function standInFor(kind: string, option: string, value: unknown): unknown {
	if (kind === "keyframes" && option === "duration") return 0;
	if (!typeIs(value, "TweenInfo")) return undefined;
	const { Time, EasingStyle, EasingDirection, RepeatCount, Reverses, DelayTime } = value;
	return new TweenInfo(toSeconds(Time), EasingStyle, EasingDirection, RepeatCount, Reverses, toSeconds(DelayTime));
}

/** A definition that holds its options as they were given, and moves nothing. */
export function makeFlawed<D extends AnyDefinition>(kind: D["kind"], config: object, flaw: Flaw): D {
	return markFlawed(table.freeze({ ...config, kind }) as unknown as D, flaw);
}

/**
 * Freezes what `build` makes of `config`. Outside a render, bad data throws. In one it is warned of: a bad setting
 * takes its default, and a bad destination gives a flawed definition.
 */
export function makeDefinition<Config extends object, D extends AnyDefinition>(
	kind: D["kind"],
	config: Config,
	build: (config: Config) => D,
): D {
	if (!mustNotThrow()) return table.freeze(build(config)) as D;
	const [succeeded, built] = pcall(build, config);
	if (succeeded) return table.freeze(built as D) as D;

	let flaw: BadData | undefined;
	const definition = buildLeniently(build, config, (options, option, bad) => {
		const value = (options as Map<string, unknown>).get(option);
		flaw = bad;
		if (value === undefined || DESTINATIONS.has(option)) return undefined;
		return table.clone(options as Map<string, unknown>).set(option, standInFor(kind, option, value)) as Config;
	});
	return definition === undefined ? makeFlawed(kind, config, flaw!) : (table.freeze(definition) as D);
}

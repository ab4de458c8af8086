import { warnOnce } from "./warn-once";

/** A value of the right type that cannot be used, such as NaN or a negative delay. A game's data can give one. */
export interface BadData {
	readonly caller: string;
	/** The option, or the way to a part of one, such as "info.Time". */
	readonly name: string;
	/** What is wrong. It holds no value that could change from frame to frame. */
	readonly problem: string;
	/** Ends the message, with the value. */
	readonly detail: string;
}

// Errors stay strings, which is what the output and `pcall` show, so the latest one is remembered to tell it apart.
let latest: BadData | undefined;
let latestMessage: string | undefined;

let isInRender = (): boolean => false;

/** Throws as `fail` does, but `excuse` and all that is built on it make this error a warning. */
export function raise(bad: BadData): never {
	latest = bad;
	latestMessage = `${bad.caller}: ${bad.problem}${bad.detail}`;
	error(latestMessage, 0);
}

/** Raises the usual message: `name`, a `demand` such as "must be finite", and the value as `shown`. */
export function failData(caller: string, name: string, demand: string, shown: string): never {
	raise({ caller, name, problem: `${name} ${demand}`, detail: `, but is ${shown}` });
}

/** The bad data that an error which was just caught is for, if it is for any. */
export function badDataOf(caught: unknown): BadData | undefined {
	return caught === latestMessage ? latest : undefined;
}

/** Takes an error that was just caught. If it is for bad data, warns once. Any other is thrown again. */
export function excuse(caught: unknown): BadData {
	const bad = badDataOf(caught);
	if (bad === undefined) error(caught, 0);
	warnOnce(bad.caller, bad.problem, `${bad.detail}; it is ignored until it is valid`);
	return bad;
}

/** The option that holds the bad data: "info" for "info.Time". */
export function optionOf(bad: BadData): string {
	return bad.name.match("^%a*")[0] as string;
}

/** Runs a check for a render, an effect or a binding. Bad data gives false and one warning. A mistake still throws. */
export function passes<Args extends unknown[]>(check: (...args: Args) => void, ...args: Args): boolean {
	const [succeeded, caught] = pcall(check, ...args);
	if (!succeeded) excuse(caught);
	return succeeded;
}

/** Tells the core, which has no React, how to know that a component is rendering. */
export function setRenderTest(test: () => boolean): void {
	isInRender = test;
}

/** Whether a component is rendering, so that an error would unmount its root. */
export function mustNotThrow(): boolean {
	return isInRender();
}

/** For a function that is called both in renders and outside them: as `passes` in one, and otherwise it throws. */
export function passesInRender<Args extends unknown[]>(check: (...args: Args) => void, ...args: Args): boolean {
	if (isInRender()) return passes(check, ...args);
	check(...args);
	return true;
}

/**
 * Calls `build` with `options`. For each option that holds bad data, it warns once and tries again with what
 * `replace` makes of the options. Gives nothing if `replace` does.
 */
export function buildLeniently<Options, Result>(
	build: (options: Options) => Result,
	options: Options,
	replace: (options: Options, option: string, bad: BadData) => Options | undefined,
): Result | undefined {
	const [succeeded, result] = pcall(build, options);
	if (succeeded) return result as Result;
	const bad = excuse(result);
	const mended = replace(options, optionOf(bad), bad);
	return mended === undefined ? undefined : buildLeniently(build, mended, replace);
}

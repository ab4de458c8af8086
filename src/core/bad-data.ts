import { warnOnce } from "./warn-once";

/** A value of the right type that cannot be used, such as NaN or a negative delay. A game's data can give one. */
export interface BadData {
	readonly caller: string;
	/** The option, or the way to a part of one, such as "info.Time". */
	readonly name: string;
	/** Such as "must be finite". */
	readonly demand: string;
	/** The value, as the message shows it. */
	readonly shown: string;
}

// Errors stay strings, which is what the output and `pcall` show, so the latest one is remembered to tell it apart.
let latest: BadData | undefined;
let latestMessage: string | undefined;

let isInRender = (): boolean => false;

/** Throws as `fail` does, but `excuse` and all that is built on it make this error a warning. */
export function failData(caller: string, name: string, demand: string, shown: string): never {
	latest = { caller, name, demand, shown };
	latestMessage = `${caller}: ${name} ${demand}, but is ${shown}`;
	error(latestMessage, 0);
}

/** Takes an error that was just caught. If it is for bad data, warns once. Any other is thrown again. */
export function excuse(problem: unknown): BadData {
	if (latest === undefined || problem !== latestMessage) error(problem, 0);
	const { caller, name, demand, shown } = latest;
	warnOnce(caller, `${name} ${demand}`, `, but is ${shown}; it is ignored until it is valid`);
	return latest;
}

/** Runs a check for a render, an effect or a binding. Bad data gives false and one warning. A mistake still throws. */
export function passes<Args extends unknown[]>(check: (...args: Args) => void, ...args: Args): boolean {
	const [succeeded, problem] = pcall(check, ...args);
	if (!succeeded) excuse(problem);
	return succeeded;
}

/** Tells the core, which has no React, how to know that a component is rendering. */
export function setRenderTest(test: () => boolean): void {
	isInRender = test;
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
	replace: (options: Options, name: string) => Options | undefined,
): Result | undefined {
	const [succeeded, result] = pcall(build, options);
	if (succeeded) return result as Result;
	const mended = replace(options, excuse(result).name.match("^%a*")[0] as string);
	return mended === undefined ? undefined : buildLeniently(build, mended, replace);
}

/** Whether a component is rendering, so that an error would unmount its root. */
export function mustNotThrow(): boolean {
	return isInRender();
}

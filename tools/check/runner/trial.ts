import type { Device, Person } from "./probe";

/** Thrown to end a probe early. With no reason, it has already recorded why it failed. */
export class Stop {
	public constructor(public readonly skipReason?: string) {}
}

/** Input, layout and deferred signals each take up to a frame to show. */
const SETTLING_FRAMES = 3;

/** Yields until what was just done has taken effect. */
export function settle(frames = SETTLING_FRAMES): void {
	for (const _ of $range(1, frames)) task.wait();
}

/** Yields until a condition holds, or for so many seconds. Returns whether it held. */
export function waitUntil(condition: () => boolean, seconds: number): boolean {
	let waited = 0;
	while (!condition()) {
		if (waited >= seconds) return false;
		waited += task.wait();
	}
	return true;
}

const show = (value: unknown) => (typeIs(value, "Vector2") ? `(${value})` : tostring(value));

/** One run of a probe: what it has found, and what has to be undone afterwards. */
export class Trial {
	public expectations = 0;
	public isAsking = false;
	public readonly misses = new Array<string>();
	public readonly notes = new Array<string>();
	/** The warnings in the output since it began. */
	public readonly warnings = new Array<string>();
	public readonly cleanUps = new Array<() => void>();

	public constructor(private readonly person: Person) {}

	/** Records a comparison that the caller has made. Returns `holds`. */
	public judge(holds: boolean, what: string, seen: unknown, expected: unknown): boolean {
		this.expectations += 1;
		if (!holds) this.misses.push(`${what}: saw ${show(seen)}, expected ${show(expected)}`);
		return holds;
	}

	public expect(what: string, seen: unknown, expected: unknown): boolean {
		return this.judge(seen === expected, what, seen, expected);
	}

	/** @param tolerance By default a pixel, as Roblox may round. */
	public near<T extends number | Vector2>(what: string, seen: T, expected: T, tolerance = 1): boolean {
		const distance = typeIs(seen, "number")
			? math.abs(seen - (expected as number))
			: (seen as Vector2).sub(expected as Vector2).Magnitude;
		return this.judge(distance <= tolerance, what, seen, `${show(expected)} within ${tolerance}`);
	}

	/** Skips the probe unless something holds without which its result would mean nothing. */
	public need(holds: boolean, reason: string): void {
		if (!holds) error(new Stop(reason));
	}

	/** Yields while the person does something, and skips the probe if they do not. */
	public ask(device: Device, instruction: string, isDone: () => boolean): void {
		this.isAsking = true;
		const refusal = this.person.ask(device, instruction, isDone);
		this.isAsking = false;
		if (refusal !== undefined) error(new Stop(refusal));
		settle();
	}

	/** Runs when the probe ends, however it ends. The last one given runs first. */
	public after(cleanUp: () => void): void {
		this.cleanUps.unshift(cleanUp);
	}

	/** Listens to a signal until the probe ends. */
	public on<Handler extends Callback>(signal: RBXScriptSignal<Handler>, handler: Handler): void {
		const connection = signal.Connect(handler);
		this.after(() => connection.Disconnect());
	}

	/** Counts how often a signal fires, or how often with arguments that pass a test. */
	public count<Args extends unknown[]>(
		signal: RBXScriptSignal<(...args: Args) => void>,
		test?: (...args: Args) => boolean,
	): () => number {
		let count = 0;
		this.on(signal, (...args: Args) => {
			if (test === undefined || test(...args)) count += 1;
		});
		return () => count;
	}
}

import { effect, effectScope, signal, untracked } from "@rbxts/charm";
import { AnimatedValue } from "../core/animated-value";
import { passes, passesInRender } from "../core/checks/bad-data";
import { checkType, describe, fail } from "../core/checks/errors";
import { keepGood } from "../core/checks/keep-good";
import type { Rule, Rules } from "../core/checks/rules";
import { addCues } from "../core/cues";
import { checkValue } from "../core/definitions/check-value";
import type { Definition } from "../core/definitions/definition";
import { ANIMATED, createPlayback, isLive } from "../core/playback";
import { Timeline } from "../core/timeline";
import { isSameValue } from "../core/values/codecs";
import { makeFinite } from "../core/values/make-finite";

/** A value, or a getter whose changes are followed. */
export type MaybeGetter<T> = T | (() => T);

/** What `tween` returns. Call it for the current value, which Charm's effects track. */
export interface MotionGetter<T> {
	(): T;
	/** The same getter as a plain function. Charm's `subscribe`, `listen` and `computed` take nothing else. */
	readonly get: () => T;
	/** Calls `listener` each time that a move comes to its end. Returns a function that disconnects it. */
	readonly onComplete: (listener: () => void) => () => void;
	/** Stops following, and leaves the value where it is. The end of its Charm scope does the same. */
	readonly destroy: () => void;
}

/** A getter of this library is a table, since a Luau function cannot have members. */
const callable = { __call: (motion: object) => (motion as MotionGetter<unknown>).get() };

const neverEqual = (): boolean => false;

export function isGetter(value: unknown): value is () => unknown {
	return typeIs(value, "function") || (typeIs(value, "table") && getmetatable(value) === callable);
}

function read<T>(source: MaybeGetter<T>): T {
	return (isGetter(source) ? source() : source) as T;
}

/** One animated value in a Charm signal, and the goal that it follows. */
export class AtomAnimator {
	/** The latest valid goal. */
	public goal: unknown;
	private readonly get: () => unknown;
	private readonly value: AnimatedValue;
	private readonly timeline: Timeline;
	private readonly listeners = new Array<{ listener?: () => void }>();
	private withdraw?: () => void;

	public constructor(
		private readonly caller: string,
		private readonly getGoal: () => unknown,
	) {
		if (!isGetter(getGoal)) fail(caller, `goal must be a getter, but is ${describe(getGoal)}`);
		const first = untracked(() => getGoal());
		this.goal = passes(checkValue, caller, "goal", first, first) ? first : makeFinite(first);
		// Charm compares values again before it runs an effect, and comparing datatypes is dear enough to do only once.
		const [get, set] = signal(this.goal, typeIs(this.goal, "number") ? undefined : neverEqual);
		this.get = get;
		this.value = new AnimatedValue(this.goal, set);
		this.timeline = new Timeline([this.value]);
	}

	/**
	 * Follows the goal and the settings until the Charm scope ends, and returns the getter.
	 * Bad data from a getter is warned of, and the last good value stands.
	 */
	public follow<Settings extends object>(
		sources: { readonly [Name in keyof Settings]: MaybeGetter<Settings[Name]> },
		rules: Rules<Settings>,
		onChange: (settings: Partial<Settings>, isNewGoal: boolean) => void,
	): MotionGetter<unknown> {
		const { caller } = this;
		const entries = sources as unknown as Map<string, unknown>;
		for (const [name, source] of entries) {
			if (!isGetter(source)) passesInRender((rules as Record<string, Rule>)[name], caller, name, source);
		}

		const good = new Map<string, unknown>();
		// Every getter is read before any is checked, so that an error loses no dependency.
		const getSettings = (): Partial<Settings> => {
			const values = new Map<string, unknown>();
			for (const [name, source] of entries) values.set(name, read(source));
			return keepGood(caller, values, rules, good) as unknown as Partial<Settings>;
		};
		// An effect that throws on its first run stays subscribed, with no way to stop it.
		untracked(getSettings);

		const destroy = effectScope(() => {
			effect(() => {
				const goal = read(this.getGoal);
				const settings = getSettings();
				const isNewGoal = !isSameValue(goal, this.goal) && passes(checkValue, caller, "goal", goal, this.goal);
				if (isNewGoal) this.goal = goal;
				untracked(onChange, settings, isNewGoal);
			});
			return () => this.timeline.setClosed(true);
		});
		const onComplete = (listener: () => void): (() => void) => this.connect(listener);
		return setmetatable<object>({ get: this.get, onComplete, destroy }, callable) as MotionGetter<unknown>;
	}

	public isMoving(): boolean {
		return this.timeline.play !== undefined && isLive(this.timeline.play);
	}

	/** Takes away the velocity, for the play that follows. */
	public halt(): void {
		this.value.freeze(this.timeline.time());
	}

	public play(definition: Definition): void {
		const play = createPlayback(this.timeline, addCues([], 0, this.value, definition), ANIMATED);
		// A goal may change on every frame, and each interruption would cost a thread.
		this.withdraw?.();
		this.withdraw = play.onEnd(this.announce);
		this.timeline.start(play);
	}

	private connect(listener: () => void): () => void {
		checkType(`${this.caller}.onComplete`, "listener", listener, "function");
		const connection: { listener?: () => void } = { listener };
		this.listeners.push(connection);
		return () => {
			if (connection.listener) this.listeners.remove(this.listeners.indexOf(connection));
			connection.listener = undefined;
		};
	}

	private readonly announce = (finished: boolean): void => {
		if (finished) for (const { listener } of [...this.listeners]) if (listener) task.spawn(listener);
	};
}

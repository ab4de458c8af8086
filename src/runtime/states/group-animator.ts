import { Binding, createBinding } from "@rbxts/react";
import { AnimatedValue } from "../../core/animated-value";
import { checkType, describe, fail, listKeys } from "../../core/checks/errors";
import {
	ANIMATED,
	createPlayback,
	IMMEDIATE,
	isLive,
	Playback,
	PlayOptions,
	TimelinePlayback,
} from "../../core/playback";
import { cueReversal } from "../../core/reversal";
import { Score } from "../../core/score";
import { cueState, findFlawedKeys, pickKeys } from "../../core/state";
import { makeFinite } from "../../core/values/make-finite";
import type { Holder } from "../contexts/presence";
import { PlayQueue, readPlayOptions } from "../play-queue";
import { isRendering } from "../react-internals/is-rendering";
import { isGoodDefault } from "./group-defaults";
import type { Member } from "./stagger-scheduler";

export const GROUP_CALLER = "useGroupAnimation";

export type States = Readonly<Record<string, Score | undefined>>;

interface CurrentPlay {
	readonly name: string;
	readonly playback: TimelinePlayback;
	readonly delay: number;
	/** The keys that it left alone, as their definitions held bad data. */
	held?: ReadonlySet<string>;
}

/** The values of a `useGroupAnimation`, and the state that they are in. */
export class GroupAnimator implements Member, Holder {
	public ticket = 0;
	public readonly firm = true;
	public readonly bindings: Record<string, Binding<unknown>> = {};
	public readonly plays: PlayQueue;
	/** Those of the latest render. */
	public states: States = {};
	/** What its options last asked it to play. */
	public automatic?: { readonly state?: string; readonly remove: boolean };
	/** The state that it leaves by, while it is leaving. */
	public exit?: string;
	private readonly values = new Map<string, AnimatedValue>();
	/** The keys whose defaults were bad data, so that zeros stand in. */
	private readonly standIns = new Set<string>();
	private current?: CurrentPlay;

	/** @param defaults Those of the latest render. Only one that was bad data is read again. */
	public constructor(public defaults: object) {
		checkType(GROUP_CALLER, "defaults", defaults, "table");
		const values: AnimatedValue[] = [];
		for (const [key, given] of defaults as Map<string, unknown>) {
			if (!isGoodDefault(GROUP_CALLER, key, given)) this.standIns.add(key);
			const initial = this.standIns.has(key) ? makeFinite(given) : given;
			const [binding, setValue] = createBinding(initial);
			const value = new AnimatedValue(initial, setValue);
			this.bindings[key] = binding;
			this.values.set(key, value);
			values.push(value);
		}
		this.plays = new PlayQueue(values);
		this.plays.onCommit = () => {
			for (const key of this.standIns) this.recoverDefault(key);
			if (this.current?.held) this.recoverHeld(this.current, this.current.held);
		};
	}

	public findState(name: string): Score {
		const state = this.states[name];
		if (state === undefined) {
			fail(GROUP_CALLER, `there is no state ${describe(name)}; the states are ${listKeys(this.states)}`);
		}
		if (!typeIs(state, "table") || state.steps === undefined) {
			fail(GROUP_CALLER, `state "${name}" must come from useAnimation or useSequenceAnimation`);
		}
		return state;
	}

	public readonly play = (name: string, options?: boolean | PlayOptions): Playback => {
		// A render body says what should be playing; it runs too often to mean "again", or to call off an exit.
		const { current } = this;
		if (current && (current.name === name || this.exit !== undefined) && isRendering()) return current.playback;
		return this.start(name, readPlayOptions(GROUP_CALLER, options), 0);
	};

	public defines(state: string): boolean {
		return this.states[state] !== undefined;
	}

	public follow(state: string, delay: number, onEnd: () => void, lands: boolean): void {
		this.start(state, lands ? IMMEDIATE : ANIMATED, delay).onEnd(onEnd);
	}

	/** For a return during the exit: takes back what the exit moved, unless the state `following` will move it. */
	public undoExit(following: string | undefined): void {
		const exit = this.exit !== undefined && this.current?.name === this.exit && this.states[this.exit];
		if (!exit) return;
		const cues = cueReversal(exit, following === undefined ? undefined : this.states[following], this.values);
		if (cues.isEmpty()) return;
		this.current = undefined;
		this.plays.start(createPlayback(this.plays.timeline, cues, ANIMATED));
	}

	private start(name: string, options: PlayOptions, delay: number): Playback {
		const state = this.findState(name);
		const play = createPlayback(
			this.plays.timeline,
			cueState(GROUP_CALLER, name, state, this.values, delay),
			options,
		);
		this.current = { name, playback: play, delay, held: findFlawedKeys(state) };
		return this.plays.start(play);
	}

	/** Takes up a default that has become good. A value that has not been moved yet jumps to it. */
	private recoverDefault(key: string): void {
		const value = this.values.get(key)!;
		const given = (this.defaults as Map<string, unknown>).get(key);
		if (given === undefined || !isGoodDefault(GROUP_CALLER, key, given, value.initial)) return;
		this.standIns.delete(key);
		const isUnmoved = value.startedAt === -math.huge && value.get() === value.initial;
		(value as { initial: unknown }).initial = given;
		if (!isUnmoved) return;
		value.set(given);
		value.flush();
	}

	/** Moves the held keys whose definitions have become good, and leaves the rest of the play as it is. */
	private recoverHeld(current: CurrentPlay, held: ReadonlySet<string>): void {
		const { name, playback, delay } = current;
		const state = this.states[name];
		if (state === undefined || playback.status === "cancelled") return;
		const flawed = findFlawedKeys(state);
		const keys = new Set([...held].filter((key) => !flawed?.has(key)));
		if (keys.isEmpty()) return;
		current.held = flawed && new Set([...held].filter((key) => flawed.has(key)));

		const { timeline } = this.plays;
		if (!isLive(playback)) {
			const cues = cueState(GROUP_CALLER, name, pickKeys(state, keys, -math.huge, 0), this.values, 0);
			// What an earlier recovery is still moving finishes its move.
			timeline.start(createPlayback(timeline, cues, { immediate: playback.options.immediate }));
		} else if (state.cycles !== undefined) {
			// A loop repeats the definitions that it began with.
			this.start(name, ANIMATED, 0);
		} else {
			const picked = pickKeys(state, keys, delay, timeline.time());
			timeline.runner.add(cueState(GROUP_CALLER, name, picked, this.values, 0));
			timeline.retime();
		}
	}
}

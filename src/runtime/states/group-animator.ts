import { Binding, createBinding } from "@rbxts/react";
import { AnimatedValue } from "../../core/animated-value";
import { checkType, describe, fail, listKeys } from "../../core/checks/errors";
import { ANIMATED, createPlayback, IMMEDIATE, Playback, PlayOptions } from "../../core/playback";
import { cueReversal } from "../../core/reversal";
import { Score } from "../../core/score";
import { checkState } from "../../core/state";
import type { Timeline } from "../../core/timeline";
import { makeFinite } from "../../core/values/make-finite";
import type { MotionMode } from "../contexts/motion";
import type { Holder } from "../contexts/presence";
import { PlayQueue, readPlayOptions } from "../play-queue";
import { isRendering } from "../react-internals/is-rendering";
import { isGoodDefault } from "./group-defaults";
import { ReducedMoves } from "./reduced-moves";
import type { Member } from "./stagger-scheduler";
import { createStatePlay, followTargets, landMoves, PlayHost, recoverHeld, StatePlay } from "./state-play";

export const GROUP_CALLER = "useGroupAnimation";

export type States = Readonly<Record<string, Score | undefined>>;

/** The values of a `useGroupAnimation`, and the state that they are in. */
export class GroupAnimator implements Member, Holder, PlayHost {
	public ticket = 0;
	public readonly firm = true;
	public readonly bindings: Record<string, Binding<unknown>> = {};
	public readonly plays: PlayQueue;
	public readonly timeline: Timeline;
	public follows?: boolean;
	public isReduced?: boolean;
	/** Made once the `moves` option is given. */
	public moves?: ReducedMoves;
	/** Those of the latest render. */
	public states: States = {};
	/** What its options last asked it to play. */
	public automatic?: { readonly state?: string; readonly remove: boolean };
	/** The `state` option of the latest render. */
	public declared?: string;
	/** The state that it leaves by, while it is leaving. */
	public exit?: string;
	public readonly values = new Map<string, AnimatedValue>();
	/** The keys whose defaults were bad data, so that zeros stand in. */
	private readonly standIns = new Set<string>();
	private current?: StatePlay;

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
		this.timeline = this.plays.timeline;
		this.plays.onCommit = () => {
			for (const key of this.standIns) this.recoverDefault(key);
			this.moves?.commit();
			if (this.current) this.amend(this.current);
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

	/** Takes a render's `moves`. */
	public setMoves(keys: readonly string[], mode: MotionMode): void {
		if (this.moves === undefined) {
			const moves = (this.moves = new ReducedMoves(GROUP_CALLER, this));
			this.plays.onClose = () => moves.close();
		}
		this.moves.configure(keys, mode);
	}

	public landMoves(): void {
		landMoves(this, this.current);
	}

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
		checkState(GROUP_CALLER, name, state, this.values);
		this.current = createStatePlay(this, name, state, options, delay);
		return this.plays.start(this.current.playback);
	}

	/** Takes up what the latest render changed in the state that was played last. */
	private amend(current: StatePlay): void {
		const { name } = current;
		const state = this.states[name];
		const isNew = this.follows && state !== current.source && this.declared === this.automatic?.state;
		if (state === undefined || !(isNew || current.held)) return;
		checkState(GROUP_CALLER, name, this.findState(name), this.values);
		if (current.held && !recoverHeld(this, current, state)) this.start(name, ANIMATED, 0);
		else if (isNew) followTargets(this, current, state);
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
}

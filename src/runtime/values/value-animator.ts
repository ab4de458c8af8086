//!optimize 2
import { Binding, createBinding } from "@rbxts/react";
import { AnimatedValue } from "../../core/animated-value";
import { passes } from "../../core/checks/bad-data";
import { checkOptions, checkType } from "../../core/checks/errors";
import { addCues, MoveCue } from "../../core/cues";
import { checkValue } from "../../core/definitions/check-value";
import type { MoveDefinition } from "../../core/definitions/definition";
import { omitFalse } from "../../core/definitions/omit-false";
import { ANIMATED, createPlayback, isLive, Playback, PlayOptions } from "../../core/playback";
import { isSameValue } from "../../core/values/codecs";
import { PlayQueue, readPlayOptions } from "../play-queue";
import { isBinding } from "../pretty-hooks";
import { isRendering } from "../react-internals/is-rendering";
import { isSameConfig, readConfig, readStart } from "./config";
import { UNSET, ValueConfig, ValueKind } from "./kinds";

function hasOnlyTarget(config: ValueConfig): boolean {
	if (!typeIs(config, "table")) return false;
	for (const [name] of config as Map<string, unknown>) if (name !== "target") return false;
	return config.target !== undefined && config.target !== false;
}

function lacksInfo(definition: MoveDefinition): boolean {
	return definition.kind === "tween" && rawequal(definition.info, UNSET.info);
}

/** One value under springs or tweens, steered both by a hook's config and by calls to `update`. */
export class ValueAnimator {
	public readonly binding: Binding<unknown>;
	public readonly plays: PlayQueue;
	public readonly update: (config: ValueConfig, options?: boolean | PlayOptions) => Playback;
	private readonly value: AnimatedValue;
	/** A copy of the latest render's config, as it was given. */
	private given?: ValueConfig;
	/** That config, with its bad data replaced. */
	private config: ValueConfig = {};
	/** The settings that last until they are given again, and nothing else. */
	private kept: MoveDefinition;
	/** The target that the config last asked for. Absent until the first commit. */
	private declared?: { readonly target: unknown };
	private retuned = false;

	/** @param follows Whether only the config steers it, as there is no `update` to call. */
	public constructor(
		private readonly caller: string,
		private readonly kind: ValueKind,
		config: ValueConfig,
		private readonly follows: boolean,
	) {
		const start = readStart(caller, kind, config, follows);
		const [binding, setValue] = createBinding(start);
		this.binding = binding;
		const value = (this.value = new AnimatedValue(start, setValue));
		const { timeline } = (this.plays = new PlayQueue([value]));
		this.kept = kind.define(caller, start, {}, UNSET);

		// A closure, so that the usual call does not have to load the animator.
		this.update = (changes, options) => {
			if (options !== undefined || !timeline.steerable || !hasOnlyTarget(changes) || isRendering()) {
				return this.playChanges(changes, readPlayOptions(caller, options));
			}
			checkValue(caller, "target", changes.target, start);
			return timeline.steer(value, changes.target);
		};
	}

	/** Checks a render's config, and takes up the settings that it changes. */
	public configure(given: ValueConfig): void {
		if (this.given && isSameConfig(given, this.given)) return;
		const { caller, kind, value } = this;
		const config = readConfig(caller, kind, given, this.config, value.initial);
		// A setting that is taken away goes back to its default, but `info` has none.
		const settings = kind.define(caller, value.initial, config, { info: (this.kept as ValueConfig).info });
		if (this.follows) this.checkInfo(settings);

		for (const name of kind.settings) {
			if (isSameValue(config[name], this.config[name])) continue;
			this.kept = { ...this.kept, [name]: (settings as ValueConfig)[name] };
			this.plays.timeline.steerable = false;
			this.retuned = kind.retunes;
		}
		this.config = config;
		this.given = table.clone(given);
	}

	/** Heads for the config's target, if that has changed. While it is bad data, the last good one stands. */
	public pursue(given: unknown): void {
		const { declared, retuned, config, value } = this;
		const { delay, force, startImmediate } = config;
		let target = given === false && !typeIs(value.initial, "boolean") ? undefined : given;
		let changed = target !== undefined && !isSameValue(target, declared ? declared.target : value.initial);
		if (changed && !passes(checkValue, this.caller, "target", target, value.initial)) {
			target = declared?.target;
			changed = false;
		}
		this.declared = { target };
		this.retuned = false;

		if (lacksInfo(this.kept)) {
			// It cannot move until `update` gives an `info`, and that call may leave the target out.
			if (changed) value.target = target;
		} else if (declared === undefined) {
			if (changed || force !== undefined || startImmediate !== undefined) {
				this.play({ target, delay, force, startImmediate }, ANIMATED);
			}
		} else if (changed) {
			// A binding changes on every frame, so a delay must trail it rather than start over.
			if (delay === undefined) this.update({ target });
			else this.play({ target, delay }, ANIMATED, isBinding(config.target) ? this.carriedCues() : []);
		} else if (retuned) {
			this.retune();
		}
	}

	private checkInfo(definition: MoveDefinition): void {
		if (lacksInfo(definition)) checkType(this.caller, "info", undefined as unknown, "TweenInfo");
	}

	/** Checks a move. It changes nothing. */
	private define(config: ValueConfig): MoveDefinition {
		const { caller, kind, value } = this;
		const { target = value.target } = config;
		checkValue(caller, "target", target, value.initial);
		const definition = kind.define(caller, target, config, this.kept);
		this.checkInfo(definition);
		return definition;
	}

	/** What `update` does. In a render, where it must not throw for bad data, that gives a cancelled play. */
	private playChanges(changes: ValueConfig, options: PlayOptions): Playback {
		checkOptions(this.caller, changes, this.kind.options, this.kind.name);
		const config = omitFalse(changes, this.value.initial);
		if (!isRendering() || passes(() => this.define(config))) return this.play(config, options);
		const refused = createPlayback(this.plays.timeline, [], options);
		refused.status = "cancelled";
		return refused;
	}

	/** @param cues What the play should do besides. */
	private play(config: ValueConfig, options: PlayOptions, cues: MoveCue[] = []): Playback {
		const { caller, kind, value, plays } = this;
		const definition = this.define(config);
		const { target } = definition;
		this.kept = kind.define(caller, target, {}, definition);
		value.target = target;

		const { timeline } = plays;
		const play = plays.start(createPlayback(timeline, addCues(cues, 0, value, definition), options));
		const moving = timeline.play === play && value.slot >= 0 && value.startedAt === 0;
		timeline.steerable = moving && cues[cues.size() - 1].time === 0;
		return play;
	}

	/** The cues that have yet to start, timed for a play that starts now. */
	private carriedCues(): MoveCue[] {
		const { timeline } = this.plays;
		return (timeline.runner.pending() as MoveCue[]).map((cue) => ({ ...cue, time: cue.time - timeline.time() }));
	}

	/** Applies changed settings within the current play, which keeps its delay and its Playback. */
	private retune(): void {
		const { value, kept } = this;
		const { timeline } = this.plays;
		if (timeline.play === undefined || !isLive(timeline.play)) return;
		const cues = (timeline.runner.pending() as MoveCue[]).map((cue) => {
			const { target } = cue.definition as MoveDefinition;
			return { ...cue, definition: { ...cue.definition, ...kept, target } as MoveDefinition };
		});
		timeline.revise(cues.isEmpty() ? addCues([], timeline.time(), value, { ...kept, target: value.target }) : cues);
	}
}

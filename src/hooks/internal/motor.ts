//!optimize 2
import { Binding, createBinding } from "@rbxts/react";
import { AnimatedValue } from "../../core/animated-value";
import { addCues, MoveCue } from "../../core/cues";
import { checkValue } from "../../core/definitions/check-value";
import type { MoveDefinition } from "../../core/definitions/definition";
import { checkOptions } from "../../core/errors";
import { ANIMATED, createPlay, isLive, Playback, PlayOptions } from "../../core/playback";
import { isSameValue } from "../../core/values/codecs";
import { isBinding } from "../../runtime/pretty-hooks";
import { isRendering } from "./is-rendering";
import type { MotorConfig, MotorKind } from "./motor-kinds";
import { Player, readPlayOptions } from "./player";

function hasOnlyTarget(config: MotorConfig): boolean {
	if (!typeIs(config, "table")) return false;
	for (const [name] of config as Map<string, unknown>) if (name !== "target") return false;
	return config.target !== undefined;
}

/** One value under springs or tweens, steered both by a hook's config and by calls to `update`. */
export class Motor {
	public readonly binding: Binding<unknown>;
	public readonly player: Player;
	public readonly update: (config: MotorConfig, options?: boolean | PlayOptions) => Playback;
	private readonly value: AnimatedValue;
	/** The config of the latest render. */
	private config: MotorConfig;
	/** The settings that last until they are given again, and nothing else. */
	private kept: MoveDefinition;
	/** The target that the config last asked for. Absent until the first commit. */
	private declared?: { readonly target: unknown };
	private retuned = false;

	public constructor(
		private readonly caller: string,
		private readonly kind: MotorKind,
		config: MotorConfig,
		start: unknown,
	) {
		checkValue(caller, "start", start);
		const [binding, setValue] = createBinding(start);
		this.binding = binding;
		const value = (this.value = new AnimatedValue(start, setValue));
		const { timeline } = (this.player = new Player([value]));
		this.config = config;
		this.kept = kind.define(caller, start, {}, config);

		// A closure, so that the usual call does not have to load the motor.
		this.update = (changes, options) => {
			if (options !== undefined || !timeline.steerable || !hasOnlyTarget(changes) || isRendering()) {
				return this.play(changes, readPlayOptions(caller, options));
			}
			checkValue(caller, "target", changes.target, start);
			return timeline.steer(value, changes.target);
		};
	}

	/** Checks a render's config, and takes up the settings that it changes. */
	public configure(config: MotorConfig, target: unknown): void {
		const { caller, kind, value } = this;
		if (target !== undefined) checkValue(caller, "target", target, value.initial);
		const given = kind.define(caller, value.initial, config, config) as MotorConfig;

		for (const name of kind.settings) {
			if (isSameValue(config[name], this.config[name])) continue;
			this.kept = { ...this.kept, [name]: given[name] };
			this.player.timeline.steerable = false;
			this.retuned = kind.retunes;
		}
		this.config = config;
	}

	/** Heads for the config's target, if that has changed. */
	public pursue(target: unknown): void {
		const { declared, retuned, config } = this;
		const { delay, force, startImmediate } = config;
		const changed = target !== undefined && !isSameValue(target, declared ? declared.target : this.value.initial);
		this.declared = { target };
		this.retuned = false;

		if (declared === undefined) {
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

	/** @param cues What the play should do besides. */
	private play(config: MotorConfig, options: PlayOptions, cues: MoveCue[] = []): Playback {
		const { caller, kind, value, player } = this;
		checkOptions(caller, config, kind.options, kind.name);
		const { target = value.target } = config;
		checkValue(caller, "target", target, value.initial);
		const definition = kind.define(caller, target, config, this.kept);
		this.kept = kind.define(caller, target, {}, definition);
		value.target = target;

		const { timeline } = player;
		const play = player.start(createPlay(timeline, addCues(cues, 0, value, definition), options));
		const moving = timeline.play === play && value.slot >= 0 && value.startedAt === 0;
		timeline.steerable = moving && cues[cues.size() - 1].time === 0;
		return play;
	}

	/** The cues that have yet to start, timed for a play that starts now. */
	private carriedCues(): MoveCue[] {
		const { timeline } = this.player;
		return (timeline.runner.pending() as MoveCue[]).map((cue) => ({ ...cue, time: cue.time - timeline.time() }));
	}

	/** Applies changed settings within the current play, which keeps its delay and its Playback. */
	private retune(): void {
		const { value, kept } = this;
		const { timeline } = this.player;
		if (timeline.play === undefined || !isLive(timeline.play)) return;
		const cues = (timeline.runner.pending() as MoveCue[]).map((cue) => {
			const { target } = cue.definition as MoveDefinition;
			return { ...cue, definition: { ...cue.definition, ...kept, target } as MoveDefinition };
		});
		timeline.revise(cues.isEmpty() ? addCues([], timeline.time(), value, { ...kept, target: value.target }) : cues);
	}
}

//!optimize 2
import { AnimatedValue } from "../../core/animated-value";
import { addCues } from "../../core/cues";
import { Definition, isDefinition, sampleOf } from "../../core/definitions/definition";
import type { Path } from "../../core/paths/path";
import { ANIMATED, createPlayback, IMMEDIATE, PlayOptions, TimelinePlayback } from "../../core/playback";
import { handBack, readBeneath } from "../../core/styled-properties";
import { Timeline } from "../../core/timeline";
import { isSameValue } from "../../core/values/codecs";
import { defineMove, Move } from "../../recipes/define-move";
import { propertiesOf, requireProperty } from "../../recipes/motion-properties";
import { isPaint } from "../../recipes/target-contract";
import type { MotionPolicy } from "../contexts/motion";
import { readUnfaded } from "./faded";

/** One hook's hold on a property. */
export interface Claim {
	readonly track: PropertyTrack;
	/** Where the hook last sent it. Absent while its state leaves the property out. */
	goal?: unknown;
	/** The hook's animator, whose motion policy applies to its moves. */
	readonly holder: { readonly policy: MotionPolicy };
}

const HAND_BACK: Move = { step: "settle" };

// Not weak, as an Instance may drop out of a weak table while it is still in use. The last claim removes the entry.
const tracks = new Map<Instance, Map<string, PropertyTrack>>();

/** The one animated value of a property. Every hook on it plays here, so a later play takes over from an earlier. */
export class PropertyTrack {
	/** In the order of their latest moves. */
	private readonly claims: Claim[] = [];
	private readonly value: AnimatedValue;
	private readonly timeline: Timeline;
	private readonly isPaint: boolean;
	private mover?: Claim;
	/** The path of the latest accent, which its recovery waits for. */
	private accent?: Path;
	/** Whether `own` is a style rule's value or the default, and no one's write. */
	private isUnwritten = false;
	/** Whether it has been played since it was last handed back to the style rules. */
	private isHeld = false;

	/** @param own What the property is when no hook asks for anything. */
	private constructor(
		private readonly instance: Instance,
		private readonly key: string,
		public own: unknown,
	) {
		const properties = propertiesOf(instance);
		this.value = new AnimatedValue(own, (value) => {
			properties[key] = value;
		});
		this.timeline = new Timeline([this.value]);
		this.isPaint = isPaint(key);
	}

	public static claim(caller: string, instance: Instance, key: string, holder: Claim["holder"]): Claim {
		const byKey = tracks.get(instance) ?? new Map<string, PropertyTrack>();
		const track = byKey.get(key) ?? new PropertyTrack(instance, key, requireProperty(caller, instance, key));
		tracks.set(instance, byKey.set(key, track));
		const claim = { track, holder };
		track.claims.unshift(claim);
		return claim;
	}

	/** Ends a claim. The property goes back to what the other hooks ask for. With none, it stops where it is. */
	public leave(claim: Claim): void {
		const { claims } = this;
		if (!this.isMoving()) this.readBack();
		const target = this.target();
		claims.remove(claims.indexOf(claim));

		if (claims.isEmpty()) {
			const byKey = tracks.get(this.instance)!;
			byKey.delete(this.key);
			if (byKey.isEmpty()) tracks.delete(this.instance);
			return this.timeline.stop();
		}
		this.followRule();
		const isOwnMove = this.mover === claim && this.isMoving();
		if (!isOwnMove && isSameValue(target, this.target())) return;
		this.play(claims[claims.size() - 1], defineMove(HAND_BACK, this.target(), true), ANIMATED);
	}

	/** Applies a hook's policy, if the move under way is that hook's. */
	public applyPolicy(claim: Claim): void {
		if (this.mover !== claim) return;
		const { mode, timeScale } = claim.holder.policy;
		this.timeline.setPolicy(mode === "none" || (mode === "reduced" && !this.isPaint), timeScale);
	}

	/**
	 * @param given A value or a definition. With none, it goes back to the latest goal of another hook, or to its own.
	 * @param move With none, it jumps.
	 */
	public move(claim: Claim, given: unknown, move?: Move): TimelinePlayback {
		const { claims, value, timeline } = this;
		const isMoving = this.isMoving();
		if (!isMoving) this.readBack();

		claim.goal = this.goalOf(given);
		claims.push(claims.remove(claims.indexOf(claim))!);
		this.followRule();
		const target = this.target();

		const isTakeover = isMoving && this.mover !== claim;
		const waits = isMoving && !isTakeover && move?.step === "recover" && value.path === this.accent;
		const delay = waits ? math.max(value.path.duration - (timeline.time() - value.startedAt), 0) : undefined;
		let definition: Definition = { kind: "snap", target };
		if (isDefinition(given)) definition = given;
		else if (move) definition = defineMove(move, target, isTakeover, delay);

		const play = this.play(claim, definition, move ? ANIMATED : IMMEDIATE);
		if (move?.step === "accent") this.accent = value.path;
		return play;
	}

	/** Where a value or a definition ends. */
	public goalOf(given: unknown): unknown {
		if (!isDefinition(given)) return given;
		return given.kind === "decay" ? this.own : sampleOf(given);
	}

	private isMoving(): boolean {
		return this.value.startedAt > -math.huge;
	}

	/** The latest goal that a hook still has, or else the property's own value. */
	private target(): unknown {
		return this.claims.reduce<unknown>((latest, { goal }) => goal ?? latest, this.own);
	}

	private play(claim: Claim, definition: Definition, options: PlayOptions): TimelinePlayback {
		this.mover = claim;
		this.applyPolicy(claim);
		const play = createPlayback(this.timeline, addCues([], 0, this.value, definition), options);
		this.isHeld = true;
		this.timeline.start(play);
		if (this.isUnwritten && this.isFree()) play.onEnd((finished) => finished && this.release());
		return play;
	}

	/** Whether no hook has a goal for it. */
	private isFree(): boolean {
		return this.claims.every(({ goal }) => goal === undefined);
	}

	/** On the way back, takes up a change that the style rules made while the property was held. */
	private followRule(): void {
		if (this.isHeld && this.isUnwritten && this.isFree()) this.own = readBeneath(this.instance, this.key, this.own);
	}

	private release(): void {
		if (!this.isFree() || this.isMoving()) return;
		this.isHeld = false;
		handBack(this.instance, this.key, this.own);
	}

	/** At rest, React or a script may have written the property since. */
	private readBack(): void {
		const [read, isUnwritten] = readUnfaded(this.instance, this.key);
		const current = read ?? this.own;
		if (this.isFree() && !(this.isHeld && isSameValue(current, this.own))) {
			this.own = current;
			this.isUnwritten = isUnwritten;
			this.isHeld = false;
		}
		this.value.set(current);
		this.value.stale = false;
	}
}

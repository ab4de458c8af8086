import { ANIMATED, createPlayback, isLive, TimelinePlayback } from "../../core/playback";
import { Timeline } from "../../core/timeline";
import type { PropertyMap } from "../../recipes/motion-properties";
import { getSteps, PresenceRecipe } from "../../recipes/presence-recipe";
import { isPaint } from "../../recipes/target-contract";
import { InstanceAnimator } from "./instance-animator";

/** "preparing" holds the initial values until there is an instance and it is `ready`. */
export type PresenceMotionPhase = "exited" | "preparing" | "entering" | "visible" | "exiting";

export interface PresenceProps {
	readonly present: boolean;
	readonly ready: boolean;
	readonly config: PresenceRecipe<object>;
	readonly onPhase?: (phase: PresenceMotionPhase) => void;
	readonly onExitComplete?: () => void;
}

type Transitions = { readonly [From in PresenceMotionPhase]?: PresenceMotionPhase };

const ON_SHOW: Transitions = { exited: "preparing", exiting: "entering" };
const ON_HIDE: Transitions = { preparing: "exited", entering: "exiting", visible: "exiting" };
const ON_REST: Transitions = { entering: "visible", exiting: "exited" };

/** The phase that `present` leads to at once. */
export function followPresent(phase: PresenceMotionPhase, present: boolean): PresenceMotionPhase {
	return (present ? ON_SHOW : ON_HIDE)[phase] ?? phase;
}

function onlyPaint(values: PropertyMap): PropertyMap {
	return new Map([...values].filter(([key]) => isPaint(key)));
}

/** Takes an instance through the phases of a presence recipe. */
export class PresenceAnimator extends InstanceAnimator<PresenceProps> {
	private phase: PresenceMotionPhase = "exited";
	/** What the current phase waits for. */
	private plays: TimelinePlayback[] = [];
	/** Plays nothing, so that a phase with no values also ends on a frame. */
	private readonly ticker = new Timeline([]);

	protected update(isFresh: boolean): void {
		const { present, ready, config } = this.props;
		const [initial, reveal, exit] = getSteps(config);
		this.claim("config.initial", initial);
		this.claim("config.reveal.values", reveal);
		this.claim("config.exit.values", exit);

		const before = isFresh ? "exited" : this.phase;
		let phase = followPresent(before, present);
		if (phase === "preparing") {
			this.pose(initial, { isNew: phase !== before, keepsOthers: true });
			if (ready && this.instance) phase = "entering";
		}
		this.enter(phase, phase !== before);
	}

	private enter(phase: PresenceMotionPhase, isNew: boolean): void {
		const { config, onPhase, onExitComplete } = this.props;
		const [initial, reveal, exit] = getSteps(config);
		const previous = this.phase;
		this.phase = phase;

		if (phase === "exited") {
			this.pose(config.exit ? exit : initial, { keepsOthers: true });
		} else if (phase === "exiting") {
			// Under reduced motion, what would move keeps its place until the fade is over.
			const values = this.policy.mode === "reduced" ? onlyPaint(exit) : exit;
			const move = { step: "exit", intent: config.exit?.intent } as const;
			this.awaitRest(() => this.pose(values, { move, isNew, keepsOthers: true }));
		} else if (phase !== "preparing") {
			const move = { step: "reveal", intent: config.reveal?.intent } as const;
			if (phase === "visible") this.pose(reveal, { move });
			else this.awaitRest(() => this.pose(reveal, { move, isNew }));
		}

		if (phase === previous) return;
		onPhase?.(phase);
		if (phase === "exited" && onExitComplete) task.spawn(onExitComplete);
	}

	private awaitRest(start: () => TimelinePlayback[]): void {
		// The tick comes first: the plays that `start` interrupts report their ends at once.
		const tick = createPlayback(this.ticker, [], ANIMATED);
		this.plays = [...this.plays.filter(isLive), tick];
		this.ticker.start(tick);
		const started = start();
		this.plays = [...this.plays, ...started];
		for (const play of [tick, ...started]) play.onEnd(() => this.onPlayEnd());
	}

	private onPlayEnd(): void {
		const rest = ON_REST[this.phase];
		if (rest !== undefined && this.isMounted && this.instance && !this.plays.some(isLive)) this.enter(rest, false);
	}
}

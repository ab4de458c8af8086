import { captureDirections } from "../../input/capture-directions";
import type { DragGesture } from "../../input/drag-gesture";
import { watchPresses } from "../../input/pointer-events";
import type { Steps } from "./steps";
import { followTrackPress } from "./track-gesture";

/** What the latest render says. */
export interface SliderState {
	readonly value: number;
	readonly steps: Steps;
	readonly setValue: (value: number) => void;
	readonly setSliding: (isSliding: boolean) => void;
	readonly onValueCommit?: (value: number) => void;
}

/** Turns a pointer, the D-pad and the stick into a slider's values, and commits each gesture once. */
export class SliderInput {
	public isVertical = false;
	private track?: GuiObject;
	private thumb?: GuiObject;
	/** The latest value that the present gesture has asked for. */
	private asked?: number;

	public constructor(public state: SliderState) {}

	public readonly setTrack = (track: GuiObject | undefined): void => {
		this.track = track;
	};

	public readonly setThumb = (thumb: GuiObject | undefined): void => {
		this.thumb = thumb;
	};

	/** Returns a function that stops it, and ends a gesture under way. */
	public listen(root: GuiObject): () => void {
		const { isVertical } = this;
		let gesture: DragGesture | undefined;
		const finish = (): void => {
			gesture = undefined;
			this.state.setSliding(false);
			this.commit();
		};
		const unwatch = watchPresses(root, (press, pressed) => {
			gesture ??= followTrackPress(
				press,
				pressed,
				{ root, track: this.track, thumb: this.thumb },
				{
					isVertical,
					onStart: () => this.state.setSliding(true),
					onPoint: (share) => this.ask(this.state.steps.getNearest(share)),
					onEnd: finish,
				},
			);
		});
		const release = captureDirections(root, isVertical ? ["Up", "Down"] : ["Left", "Right"], {
			onStep: (direction, repeats) => {
				const { steps, value } = this.state;
				const sign = direction === "Up" || direction === "Right" ? 1 : -1;
				const wanted = steps.getNext(value, sign, repeats);
				// For a value beyond an end, a further push that way must not move it backward.
				if ((wanted - value) * sign > 0) this.ask(wanted);
			},
			onRelease: () => this.commit(),
		});
		return () => {
			unwatch();
			release();
			gesture?.stop();
			this.commit();
		};
	}

	private ask(value: number): void {
		if (value === (this.asked ?? this.state.value)) return;
		this.asked = value;
		this.state.setValue(value);
	}

	private commit(): void {
		const { asked, state } = this;
		this.asked = undefined;
		if (asked !== undefined && state.onValueCommit) task.spawn(state.onValueCommit, asked);
	}
}

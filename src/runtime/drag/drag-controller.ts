import { describe, fail } from "../../core/checks/errors";
import { Decay } from "../../core/definitions/decay";
import { Definition, isDefinition, sampleOf } from "../../core/definitions/definition";
import { Spring } from "../../core/definitions/spring";
import type { Playback } from "../../core/playback";
import { report } from "../../core/protect";
import { elementRule } from "../../floating/instances/elements";
import { pointOf } from "../../input/devices";
import { DragGesture } from "../../input/drag-gesture";
import { watchPresses } from "../../input/pointer-events";
import { isOnScrollBar } from "../../input/scrolling";
import { DistinctBinding } from "../distinct-binding";
import { InstanceWatch } from "../instance-watch";
import { MovingOffset } from "../moving-offset";
import { DragSpace } from "./drag-space";
import { CALLER, DragOptions } from "./options";
import { clampOffset, pull } from "./rubber-band";
import { Speedometer } from "./speedometer";

/** In rad/s: the spring that takes it back, after a cancelled drag or a change of bounds. */
const RETURN_SPEED = 20;

/** A press, and the offset's state when it began. */
interface Grab {
	readonly gesture: DragGesture;
	readonly speedometer: Speedometer;
	readonly origin: Vector2;
	/** Where it was resting, or heading. */
	readonly home: Vector2;
	/** The move that the press holds. A tap lets it go on. */
	readonly held?: Playback;
	/** Present once it is a drag. */
	space?: DragSpace;
}

function checkDefinition(name: string, value: unknown): asserts value is Definition<Vector2> {
	if (isDefinition(value) && typeIs(sampleOf(value), "Vector2")) return;
	const given = isDefinition(value) ? `a ${value.kind} of ${describe(sampleOf(value))}` : describe(value);
	fail(CALLER, `${name} must be a definition that moves a Vector2, such as Spring(...), but is ${given}`);
}

/** The state behind `useDrag`: it passes one offset between the pointer and the animations. */
export class DragController {
	public readonly shown: DistinctBinding<Vector2>;
	public readonly isDragging = new DistinctBinding(false);
	public readonly offset: MovingOffset;
	private grab?: Grab;
	public readonly watch = new InstanceWatch<GuiObject>((root) => {
		elementRule(CALLER, "the instance given to ref", root);
		const unwatch = watchPresses(root, (input, pressed) => this.press(root, input, pressed));
		return () => {
			unwatch();
			this.finish(false);
		};
	});

	public constructor(private options: DragOptions) {
		const { start = Vector2.zero } = options;
		this.shown = new DistinctBinding(start);
		this.offset = new MovingOffset(start, (offset) => this.shown.set(offset));
	}

	/** Takes up the options of a commit. What rested within the old bounds comes within the new ones. */
	public configure(options: DragOptions): void {
		const previous = this.options;
		this.options = options;
		if (options.disabled) this.finish(false);
		if (this.grab?.space || (options.min === previous.min && options.max === previous.max)) return;
		const rest = this.offset.getRest();
		const [was, target] = [clampOffset(rest, previous), clampOffset(rest, options)];
		if (was === rest && target !== rest) this.play(Spring({ target, speed: RETURN_SPEED }));
	}

	public readonly play = (definition: Definition<Vector2>): Playback => {
		checkDefinition("what is given to play", definition);
		this.letGo();
		const { min, max } = this.options;
		const takesBounds = definition.kind === "decay" && (definition.min ?? definition.max) === undefined;
		const playback = this.offset.play(
			takesBounds ? { ...definition, min, max: min ? max?.Max(min) : max } : definition,
		);
		playback.onEnd((finished) => finished && this.options.onRest?.(this.offset.get()));
		return playback;
	};

	private press(object: GuiObject, input: InputObject, pressed: GuiObject): void {
		const { axis, threshold, disabled } = this.options;
		if (this.grab || disabled) return;
		if (input.UserInputType !== Enum.UserInputType.Touch && isOnScrollBar(object, pointOf(input))) return;
		const { play } = this.offset.plays.timeline;
		const held = play?.status === "playing" ? play : undefined;
		held?.pause();
		const [origin, home, speedometer] = [this.offset.get(), this.offset.getRest(), new Speedometer()];
		speedometer.add(origin);
		const gesture = new DragGesture(input, pressed, {
			object,
			axis,
			threshold,
			hasRoom: (travel) => {
				const { X, Y } = clampOffset(origin.add(travel), this.options).sub(origin);
				return (axis === "y" ? 0 : X * travel.X) + (axis === "x" ? 0 : Y * travel.Y) > 0;
			},
			onStart: (from) => this.start(object, from),
			onMove: () => this.move(),
			onEnd: (isReleased) => this.finish(isReleased),
		});
		this.grab = { gesture, speedometer, origin, home, held };
	}

	private start(object: GuiObject, from: Vector2): void {
		const grab = this.grab!;
		grab.space = new DragSpace(object, from, () => this.move());
		this.offset.plays.stop();
		// Any listener may call `play`, which lets go.
		if (this.grab === grab) this.isDragging.set(true);
		if (this.grab === grab) this.notify(this.options.onStart);
	}

	private move(): void {
		const { grab } = this;
		if (grab?.space === undefined) return;
		const offset = pull(grab.origin, grab.space.getTravel(grab.gesture.pointer.point), this.options);
		grab.speedometer.add(offset);
		grab.space.observe(() => this.offset.set(offset));
		if (this.grab === grab) this.notify(this.options.onMove);
	}

	/** In a thread of its own, so that a handler which throws or yields leaves the drag as it is. */
	private notify(handler: DragOptions["onMove"]): void {
		if (handler) task.spawn(handler, { offset: this.offset.get(), point: this.grab!.gesture.pointer.point });
	}

	private finish(isReleased: boolean): void {
		const grab = this.letGo();
		if (grab === undefined) return;
		if (grab.space === undefined) return grab.held?.resume();
		if (isReleased) {
			const [succeeded, problem] = pcall(() => this.release(grab.speedometer.read()));
			if (succeeded) return;
			report(problem);
		}
		this.play(Spring({ target: grab.home, speed: RETURN_SPEED }));
	}

	private letGo(): Grab | undefined {
		const { grab } = this;
		this.grab = undefined;
		grab?.gesture.stop();
		grab?.space?.stop();
		this.isDragging.set(false);
		return grab;
	}

	private release(velocity: Vector2): void {
		const { timeline } = this.offset.plays;
		const before = timeline.play;
		const chosen: unknown = this.options.onRelease?.({ offset: this.offset.get(), velocity });
		// The handler has called `play` itself.
		if (chosen === undefined && timeline.play !== before) return;

		const move = chosen ?? Decay({ velocity });
		checkDefinition("the result of onRelease", move);
		this.play(move.kind === "spring" ? { ...move, force: velocity.add(move.force ?? Vector2.zero) } : move);
	}
}

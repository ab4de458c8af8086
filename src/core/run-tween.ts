import { AnimatedValue } from "./animated-value";
import { checkNonNegative, checkType } from "./checks/errors";
import { addCues } from "./cues";
import type { EasingFunction } from "./curves/easing";
import { checkValue } from "./definitions/check-value";
import { defineTween } from "./definitions/tween";
import { ANIMATED, createPlayback, Playback, TimelinePlayback } from "./playback";
import { Timeline } from "./timeline";
import type { Animatable } from "./values/codec";
import type { Widen } from "./values/widen";

const CALLER = "runTween";

/**
 * Starts a tween outside React, and calls `callback` with its value on each frame. Colours are mixed in CIELUV.
 * `cancel` also rewinds it, so that `resume` runs the whole length again.
 *
 * @param duration In seconds.
 * @example
 * runTween(2, Easing.InOutSine, (cframe) => (camera.CFrame = cframe), camera.CFrame, goal).wait();
 */
export function runTween(
	duration: number,
	easing: EasingFunction,
	callback: (value: number) => void,
	from?: number,
	to?: number,
): Playback;
export function runTween<T extends Animatable>(
	duration: number,
	easing: EasingFunction,
	callback: (value: NoInfer<Widen<T>>) => void,
	from: T,
	to: NoInfer<Widen<T>>,
): Playback;
export function runTween(
	duration: number,
	easing: EasingFunction,
	callback: (value: never) => void,
	from: unknown = 0,
	to: unknown = 1,
): Playback {
	checkNonNegative(CALLER, "duration", duration);
	checkType(CALLER, "easing", easing, "function");
	checkType(CALLER, "callback", callback, "function");
	checkValue(CALLER, "from", from);
	checkValue(CALLER, "to", to, from);

	const definition = defineTween(CALLER, to, { info: new TweenInfo(duration), easing, colorSpace: "cieluv" }, {});
	const value = new AnimatedValue(from, callback as (value: unknown) => void);
	const timeline = new Timeline([value]);
	const play = createPlayback(timeline, addCues([], 0, value, definition), ANIMATED);

	const { resume } = play as { resume: unknown } as { resume: (play: TimelinePlayback) => void };
	rawset(play, "resume", () => {
		if (play.status !== "cancelled") return resume(play);
		// To the timeline it is a new play; to the caller, the same Playback.
		timeline.play = undefined;
		play.status = "playing";
		value.set(from);
		timeline.start(play);
	});

	timeline.start(play);
	return play;
}

import { UserInputService } from "@rbxts/services";
import { pointOf } from "../runner/stage";
import type { Trial } from "../runner/trial";

/** The way of one finger. */
export interface Stroke {
	readonly from: Vector2;
	to: Vector2;
}

export const isTouch = (input: InputObject) => input.UserInputType === Enum.UserInputType.Touch;

/** The strokes that fingers have finished. `onMove` hears each as it begins and moves. */
export function watchStrokes(trial: Trial, onMove?: (stroke: Stroke) => void): Stroke[] {
	const [current, finished] = [new Map<InputObject, Stroke>(), new Array<Stroke>()];
	const follow = (input: InputObject) => {
		const stroke = current.get(input) ?? { from: pointOf(input), to: pointOf(input) };
		stroke.to = pointOf(input);
		current.set(input, stroke);
		onMove?.(stroke);
		return stroke;
	};
	trial.on(UserInputService.TouchStarted, follow);
	trial.on(UserInputService.TouchMoved, follow);
	trial.on(UserInputService.TouchEnded, (input) => finished.push(follow(input)));
	return finished;
}

import type { Binding, MutableRefObject } from "@rbxts/react";
import { FEEDBACK_RULES, FeedbackEffect } from "../recipes/feedback-effects";
import type { MotionStates } from "../recipes/motion-properties";
import { useTwoStates } from "../runtime/instances/use-two-states";
import { useOptions } from "../runtime/use-options";

/**
 * Accents the instance in the returned ref while `active`, and then recovers. An accent always plays to its end, so the
 * briefest press shows.
 *
 * @param active Prefer a binding for presses: React may merge a press and its release into one render.
 * @example
 * const states = { active: { BackgroundTransparency: 0.4 }, inactive: { BackgroundTransparency: 0 } };
 * const button = useFeedbackEffect<TextButton>(pressed, states, createPressFeedbackEffect());
 */
export function useFeedbackEffect<T extends Instance = Frame>(
	active: boolean | Binding<boolean>,
	states: NoInfer<MotionStates<T>>,
	effect: FeedbackEffect = {},
): MutableRefObject<T | undefined> {
	const { target, accent, recover } = useOptions("useFeedbackEffect", effect, FEEDBACK_RULES);
	const moves = {
		active: { step: "accent", intent: accent },
		inactive: { step: "recover", intent: recover },
	} as const;
	return useTwoStates("useFeedbackEffect", active, states, moves, target);
}

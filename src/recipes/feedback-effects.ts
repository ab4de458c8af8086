import type { Rules } from "../core/checks/rules";
import { intentRule, MotionIntent } from "./intent";
import { readDuration } from "./read-duration";
import { contractRule, MotionTargetContract, motionTargets } from "./target-contract";

/** How `useFeedbackEffect` goes to its active values and back. It is plain data. */
export interface FeedbackEffect {
	/** The properties that it may write. @default appearance */
	readonly target?: MotionTargetContract;
	readonly accent?: MotionIntent;
	readonly recover?: MotionIntent;
}

export const FEEDBACK_RULES: Rules<FeedbackEffect> = { target: contractRule, accent: intentRule, recover: intentRule };

function accent(caller: string, duration: number, recoverShare: number): FeedbackEffect {
	return {
		target: motionTargets.appearance(),
		accent: { duration: readDuration(caller, duration) },
		recover: { duration: readDuration(caller, duration, recoverShare) },
	};
}

/** For a press. It recovers in 1.2 times the duration. */
export function createPressFeedbackEffect(duration = 0.1): FeedbackEffect {
	return accent("createPressFeedbackEffect", duration, 1.2);
}

/** For hover and gamepad selection. It recovers in 0.8 times the duration. */
export function createFocusAccentEffect(duration = 0.15): FeedbackEffect {
	return accent("createFocusAccentEffect", duration, 0.8);
}

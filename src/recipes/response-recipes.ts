import { checkType } from "../core/checks/errors";
import type { Rules } from "../core/checks/rules";
import { intentRule, MotionIntent, MotionTone } from "./intent";
import { readDuration } from "./read-duration";
import { contractRule, MotionTargetContract, MotionTargetRole } from "./target-contract";

/** How `useResponseMotion` follows its values. It is plain data. */
export interface ResponseRecipe {
	/** The properties that it may write. @default appearance */
	readonly target?: MotionTargetContract;
	/** The spring, which has visibly arrived after 2.5 times the duration. */
	readonly settle?: MotionIntent;
}

export const RESPONSE_RULES: Rules<ResponseRecipe> = { target: contractRule, settle: intentRule };

function respond(
	caller: string,
	role: MotionTargetRole,
	duration: number,
	tone: MotionTone = "responsive",
): ResponseRecipe {
	return { target: { role }, settle: { duration: readDuration(caller, duration), tone } };
}

/** For an indicator that changes size. */
export function createIndicatorSettleRecipe(duration = 0.12): ResponseRecipe {
	return respond("createIndicatorSettleRecipe", "size-wrapper", duration);
}

/** For a slider's thumb, which keeps closer to a pointer that drags it. */
export function createSliderThumbResponseRecipe(
	isDragging: boolean,
	duration = isDragging ? 0.05 : 0.12,
): ResponseRecipe {
	checkType("createSliderThumbResponseRecipe", "isDragging", isDragging, "boolean");
	return respond("createSliderThumbResponseRecipe", "layout", duration);
}

/** For the knob of a switch. */
export function createToggleResponseRecipe(duration = 0.15): ResponseRecipe {
	return respond("createToggleResponseRecipe", "layout", duration);
}

/** For the colours of an item that can be chosen. */
export function createSelectionResponseRecipe(duration = 0.1): ResponseRecipe {
	return respond("createSelectionResponseRecipe", "appearance", duration);
}

/** For the colours of a text field. */
export function createFieldResponseRecipe(duration = 0.1): ResponseRecipe {
	return respond("createFieldResponseRecipe", "appearance", duration, "calm");
}

/** For the fill of a progress bar. */
export function createProgressResponseRecipe(duration = 0.12): ResponseRecipe {
	return respond("createProgressResponseRecipe", "layout", duration);
}

/** For the colours of a toast. */
export function createToastResponseRecipe(duration = 0.14): ResponseRecipe {
	return respond("createToastResponseRecipe", "appearance", duration, "calm");
}

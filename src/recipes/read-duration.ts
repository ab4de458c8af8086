import { passesInRender } from "../core/checks/bad-data";
import { checkNonNegative } from "../core/checks/errors";

/** A recipe's duration, times `share`. In a render a bad one is left out, so that the step takes its tempo's time. */
export function readDuration(caller: string, duration: number, share = 1): number | undefined {
	return passesInRender(checkNonNegative, caller, "duration", duration) ? duration * share : undefined;
}

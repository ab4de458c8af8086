import { warnOnce } from "../../core/checks/warn-once";
import { checkRectangle } from "../rectangle";
import type { ReferenceInput } from "../state";
import { askForRect } from "./coordinates";

/** Whether a reference can be measured now. Having no rectangle is normal, and a broken one or an error is a warning. */
export function hasRect(caller: string, reference: ReferenceInput): boolean {
	if (typeIs(reference, "Instance")) return true;
	const [succeeded, result] = pcall(() => {
		const rect = askForRect(reference);
		if (rect === undefined) return false;
		checkRectangle(caller, "getBoundingRect()", rect);
		return true;
	});
	if (succeeded) return result;
	warnOnce(caller, "the target is hidden until its virtual reference is valid", ` (${result})`);
	return false;
}

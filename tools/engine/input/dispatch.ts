import type { Node } from "../instances/node";
import { flushDeferred } from "../scheduler/deferred";
import { offerToActions } from "./actions";
import { USER_INPUT_SERVICE } from "./devices";
import { isInWidget } from "./entered-gui";

const EVENTS: Record<string, [any: string, touch: string]> = {
	Begin: ["InputBegan", "TouchStarted"],
	Change: ["InputChanged", "TouchMoved"],
	End: ["InputEnded", "TouchEnded"],
};

/** Passes on an input that the GUI has had: to the bound actions unless the GUI processed it, and then to all. */
export function dispatch(input: Node, isProcessedByGui: boolean) {
	announce(input, isProcessedByGui || isInWidget() || offerToActions(input));
}

/** Fires UserInputService's events for an input. Each input is a resumption point for deferred signals. */
export function announce(input: Node, isProcessed: boolean) {
	if (isInWidget()) return flushDeferred();
	const [event, touchEvent] = EVENTS[input.get<Enum.UserInputState>("UserInputState").Name];
	USER_INPUT_SERVICE.fire(event, input.instance, isProcessed);
	if (input.get("UserInputType") === Enum.UserInputType.Touch) {
		USER_INPUT_SERVICE.fire(touchEvent, input.instance, isProcessed);
	}
	flushDeferred();
}

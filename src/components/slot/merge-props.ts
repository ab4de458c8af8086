import { CHANGE_KEYS } from "../../runtime/react-internals/elements";

type Handlers = Map<string, Callback>;
type HandlerKind = "Event" | "Change";

const [CAPITAL_A, CAPITAL_Z] = "AZ".byte(1, 2);

function isNative(key: unknown): boolean {
	if (!typeIs(key, "string")) return true;
	const [first = 0] = key.byte();
	return first >= CAPITAL_A && first <= CAPITAL_Z;
}

function addHandler(merged: Map<unknown, unknown>, kind: HandlerKind, name: string, handler: Callback): void {
	const handlers = (merged.get(kind) ?? new Map()) as Handlers;
	const earlier = handlers.get(name);
	merged.set(kind, handlers);
	if (earlier === undefined) handlers.set(name, handler);
	else {
		handlers.set(name, (...args: unknown[]) => {
			// In a thread of its own, so that one which waits for the server, or throws, does not hold the other up.
			task.spawn(handler, ...args);
			earlier(...args);
		});
	}
}

/**
 * Lays the native props of `source` over those of `merged`. Where both handle an event, the handler of `source` runs
 * first. Native props are those that do not begin in lower case.
 */
export function mergeProps(merged: Map<unknown, unknown>, source: object | undefined): void {
	if (source === undefined) return;
	for (const [key, value] of source as Map<unknown, unknown>) {
		if (key === "Event" || key === "Change") {
			for (const [name, handler] of value as Handlers) addHandler(merged, key, name, handler);
		} else if (typeIs(key, "table") && typeIs(value, "function")) {
			const { name } = key as { name: string };
			addHandler(merged, CHANGE_KEYS[name] === key ? "Change" : "Event", name, value);
		} else if (isNative(key)) {
			merged.set(key, value);
		}
	}
}

import React from "@rbxts/react";

/** An element or a portal, as opposed to a table of children. */
export function isReactElement(node: object): boolean {
	return "$$typeof" in node;
}

/** Not a host element, a portal or a context, which would reject or ignore extra props. */
export function isComponent({ type: component }: React.ReactElement): boolean {
	return typeIs(component, "function") || (typeIs(component, "table") && !("_context" in component));
}

/** The keys that Luau code writes as `[React.Change.Size]`. A host element holds its handlers under these too. */
export const CHANGE_KEYS = (React as unknown as { Change: Record<string, object> }).Change;

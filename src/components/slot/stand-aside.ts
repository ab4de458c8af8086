import React, { cloneElement } from "@rbxts/react";
import { withoutOwner } from "../../runtime/react-internals/without-owner";

/** The class of which Roblox applies only one, for each default that a component may replace. */
const KINDS: Record<string, keyof Instances | undefined> = {
	UICorner: "UICorner",
	UIPadding: "UIPadding",
	UIListLayout: "UIGridStyleLayout",
};

/** Keeps a default modifier out of its parent for as long as another of its kind is there. */
function place(modifier: Instance, parent: Instance): void {
	const kind = KINDS[modifier.ClassName]!;
	const other = parent.GetChildren().find((child) => child !== modifier && child.IsA(kind));
	modifier.Parent = other ? undefined : parent;
	// Deferred, as the same commit may add a successor. Protected, as it may also destroy the default.
	other?.Destroying.Once(() => task.defer(() => pcall(place, modifier, parent)));
}

function onMount(modifier: Instance | undefined): void {
	if (modifier?.Parent) place(modifier, modifier.Parent);
}

const copies = new WeakMap<React.Element, React.Element>();

/** A default modifier that gives way to one that a component renders beside it, which no element tells of. */
export function standingAside(decoration: React.Element): React.Element {
	if (KINDS[decoration.type as string] === undefined) return decoration;
	const copy = copies.get(decoration) ?? withoutOwner(() => cloneElement(decoration, { ref: onMount }));
	copies.set(decoration, copy);
	return copy;
}

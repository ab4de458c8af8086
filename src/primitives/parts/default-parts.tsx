import React from "@rbxts/react";
import { flattenChildren } from "../../components/presence/flatten-children";
import { isModifier } from "../../components/slot/look";

/** A control's children, with `parts` added if there are none, or only modifiers such as a UICorner. */
export function withDefaultParts(caller: string, children: React.ReactNode, parts: React.Element): React.Element {
	const isEmpty = flattenChildren(caller, children, false).every(({ element }) => isModifier(element));
	return (
		<>
			<>{isEmpty && parts}</>
			<>{children}</>
		</>
	);
}

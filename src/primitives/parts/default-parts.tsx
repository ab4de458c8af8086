import React from "@rbxts/react";
import { flattenChildren } from "../../components/presence/flatten-children";

/** A control's children, with `parts` added unless it has some of its own. A modifier, such as a UICorner, is no part. */
export function withDefaultParts(caller: string, children: React.ReactNode, parts: React.Element): React.Element {
	const hasOwn = flattenChildren(caller, children, false).some(
		({ element }) => !typeIs(element.type, "string") || element.type.sub(1, 2) !== "UI",
	);
	return (
		<>
			<>{!hasOwn && parts}</>
			<>{children}</>
		</>
	);
}

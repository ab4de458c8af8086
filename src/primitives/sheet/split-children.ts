import React from "@rbxts/react";
import { isReactElement } from "../../runtime/react-internals/elements";

/** The modifiers that change how a frame is drawn, as opposed to how its children are arranged. */
const PAINTERS = new Set<unknown>(["UICorner", "UIStroke", "UIGradient", "UIShadow"]);

/** Takes out the modifiers that belong on a sheet's surface. The other children keep their places and their keys. */
export function splitChildren(children: React.ReactNode): [painters: React.Element[], rest: React.ReactNode] {
	const painters = new Array<React.Element>();
	const visit = (node: unknown): unknown => {
		if (!typeIs(node, "table")) return node;
		if (!isReactElement(node)) {
			const copy = table.clone(node as Map<unknown, unknown>);
			for (const [key, child] of node as Map<unknown, unknown>) copy.set(key, visit(child));
			return copy;
		}
		const element = node as React.ReactElement<React.PropsWithChildren>;
		if ((element.type as unknown) === React.Fragment) {
			return { ...element, props: { children: visit(element.props.children) } };
		}
		if (!PAINTERS.has(element.type)) return node;
		painters.push(React.cloneElement(element, { key: element.type as string }));
		return false;
	};
	const rest = visit(children) as React.ReactNode;
	return [painters, painters.isEmpty() ? children : rest];
}

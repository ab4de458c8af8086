import type React from "@rbxts/react";

interface Fiber {
	readonly stateNode?: unknown;
	readonly child?: Fiber;
	readonly sibling?: Fiber;
	readonly alternate?: Fiber;
}

function collect(fiber: Fiber | undefined, found: Set<GuiObject>): void {
	for (; fiber !== undefined; fiber = fiber.sibling) {
		const node = fiber.stateNode;
		if (typeIs(node, "Instance")) {
			if (node.IsA("GuiObject") && node.Parent !== undefined) found.add(node);
		} else if (!(typeIs(node, "table") && "containerInfo" in node)) {
			collect(fiber.child, found);
		}
	}
}

/**
 * The topmost objects that a component renders, portals aside. React on Roblox has no findDOMNode, so this reads the
 * fibers as that does. Either of the two may be the current one; what only the other knows has no parent any more.
 */
export function findHosts(component: React.Component): Set<GuiObject> {
	const fiber = (component as unknown as { _reactInternals: Fiber })._reactInternals;
	const found = new Set<GuiObject>();
	collect(fiber.child, found);
	collect(fiber.alternate?.child, found);
	return found;
}

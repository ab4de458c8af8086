import { Workspace } from "@rbxts/services";
import { fail } from "../../core/checks/errors";
import type { Rectangle } from "../rectangle";
import { describeInstance } from "../rules";
import type { VirtualElement } from "../state";

type Source = BasePart | Attachment | Vector3;

function isSource(value: unknown): value is Source {
	return typeIs(value, "Instance") ? value.IsA("BasePart") || value.IsA("Attachment") : typeIs(value, "Vector3");
}

function locate(source: Source): Vector3 | undefined {
	if (typeIs(source, "Vector3")) return source;
	if (!source.IsDescendantOf(Workspace)) return undefined;
	return source.IsA("Attachment") ? source.WorldPosition : source.Position;
}

/**
 * A virtual reference at the point on screen where a part, an attachment or a position in the world is drawn. It has
 * no rectangle while that is behind the camera or out of the Workspace.
 *
 * @example
 * <Tooltip.Content anchor={Floating.worldReference(chest)} Text="Open" />
 */
export function worldReference(source: BasePart | Attachment | Vector3): VirtualElement<Rectangle | undefined> {
	if (!isSource(source)) {
		const given = describeInstance(source);
		fail("Floating.worldReference", `source must be a BasePart, an Attachment or a Vector3, but is ${given}`);
	}
	return {
		getBoundingRect: () => {
			const [camera, position] = [Workspace.CurrentCamera, locate(source)];
			if (camera === undefined || position === undefined) return undefined;
			const [{ X, Y, Z: depth }] = camera.WorldToScreenPoint(position);
			return depth <= 0 ? undefined : { x: X, y: Y, width: 0, height: 0 };
		},
	};
}

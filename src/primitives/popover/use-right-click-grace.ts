import { useLayoutEffect, useState } from "@rbxts/react";
import { getScreenRect, isInside } from "../../floating/instances/coordinates";
import { hasRect } from "../../floating/instances/has-rect";
import type { Rectangle } from "../../floating/rectangle";
import { pointOf } from "../../input/devices";
import type { Dismissal } from "../../input/layer-stack";
import { isDeepEqual } from "../../runtime/is-deep-equal";
import { useLatest } from "../../runtime/pretty-hooks";
import { PanelAnchor, toReference } from "../anchored/anchor";

type OnDismiss = (dismissal: Dismissal) => void;

interface RightClick {
	readonly dismissal: Dismissal;
	readonly point: Vector2;
	/** The anchor's, when the button went down. */
	readonly rect?: Rectangle;
}

function measure(anchor: PanelAnchor | undefined): Rectangle | undefined {
	const reference = toReference(anchor);
	return reference && hasRect("Popover.Content", reference) ? getScreenRect("Popover.Content", reference) : undefined;
}

/**
 * A right click is the usual way to move an open popover to another slot. So it dismisses only after React has rendered
 * what its handlers asked for, and not if the anchor has moved, or is under the mouse.
 */
export function useRightClickGrace(anchor: PanelAnchor | undefined, onDismiss: OnDismiss): OnDismiss {
	const latest = useLatest({ anchor, onDismiss });
	const [click, setClick] = useState<RightClick>();
	useLayoutEffect(() => {
		if (click === undefined) return;
		let isCurrent = true;
		// An Anchor part that is new in this commit is known only after the next.
		task.defer(() => {
			if (!isCurrent) return;
			const rect = measure(latest.current.anchor);
			const isAtMouse =
				rect !== undefined && (isInside(rect, click.point) || click.point === new Vector2(rect.x, rect.y));
			if (!isAtMouse && isDeepEqual(rect, click.rect)) latest.current.onDismiss(click.dismissal);
		});
		return () => {
			isCurrent = false;
		};
	}, [click ?? false]);

	return (dismissal) => {
		if (dismissal.input.UserInputType !== Enum.UserInputType.MouseButton2) return onDismiss(dismissal);
		setClick({ dismissal, point: pointOf(dismissal.input), rect: measure(anchor) });
	};
}

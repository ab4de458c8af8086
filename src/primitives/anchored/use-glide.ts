import { Binding, RefObject, useLayoutEffect } from "@rbxts/react";
import { Spring } from "../../core/definitions/spring";
import type { FloatingHandle } from "../../hooks/use-floating";
import { DistinctBinding } from "../../runtime/distinct-binding";
import { MovingOffset, useMovingOffset } from "../../runtime/moving-offset";
import { useConstant } from "../../runtime/use-constant";
import { getPivot } from "./sides";
import type { PanelFit } from "./use-panel-fit";

const SPEED = 30;

/** How far a panel is drawn from its place. The spring chases the sum of all jumps, so a new one keeps its velocity. */
class Glide {
	public readonly lag = new DistinctBinding(new UDim2());
	public readonly spring = new MovingOffset(Vector2.zero, (travelled) => this.show(travelled));
	private jumped = Vector2.zero;

	public absorb(jump: Vector2): void {
		this.jumped = this.jumped.add(jump);
		this.spring.play(Spring({ target: this.jumped, speed: SPEED }));
		this.show(this.spring.get());
	}

	private show(travelled: Vector2): void {
		const { X, Y } = travelled.sub(this.jumped);
		this.lag.set(UDim2.fromOffset(math.round(X), math.round(Y)));
	}
}

function toVector({ X, Y }: UDim2): Vector2 {
	return new Vector2(X.Offset, Y.Offset);
}

/**
 * An offset, in the panel's own units, that makes its jump from one anchor to the next a glide. Call it after the hook
 * that places the panel.
 * @param anchor None turns it off.
 * @param frame The frame that is placed.
 */
export function useGlide(
	anchor: GuiObject | undefined,
	frame: RefObject<GuiObject>,
	floating: FloatingHandle,
	fit: PanelFit,
): Binding<UDim2> {
	const glide = useConstant(() => new Glide());
	useMovingOffset(glide.spring);
	const last = useConstant(() => ({ anchor }));

	const measure = (): [corner: Vector2, size: Vector2] => [
		toVector(floating.position.getValue()),
		toVector(fit.shown.getValue()).mul(fit.scale.getValue()),
	];
	// Read during the render, as the commit places the panel before any effect here runs.
	const before = last.anchor && anchor && anchor !== last.anchor && floating.isMeasured.getValue() && measure();
	const placed = frame.current;
	useLayoutEffect(() => {
		last.anchor = anchor;
		// A panel that has been mounted afresh, in another GUI, has other coordinates.
		if (!before || frame.current !== placed || !floating.isMeasured.getValue()) return;
		const [corner, size] = measure();
		// It is the point nearest the anchor that glides, since a change of size leaves that one in place.
		const pivot = getPivot(floating.placement.getValue());
		const jump = corner.sub(before[0]).add(size.sub(before[1]).mul(pivot));
		glide.absorb(jump.div(fit.scale.getValue()));
	}, [anchor ?? false]);
	return glide.lag.binding;
}

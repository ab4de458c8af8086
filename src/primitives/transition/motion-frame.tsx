import React, { Binding, useMemo, useRef } from "@rbxts/react";
import { TRANSITION_SCALE } from "../../components/layers/use-inherited-scale";
import { composeBindings } from "../../runtime/pretty-hooks";
import { useEntrance } from "./entrances";
import { useFade } from "./use-fade";
import type { Motion } from "./use-transition";

interface MotionFrameProps extends React.PropsWithChildren {
	readonly motion: Motion;
	/** The point that it scales about, as a share of its size. @default its centre */
	readonly pivot?: Vector2 | Binding<Vector2>;
}

const CENTRE = new Vector2(0.5, 0.5);

/** A clear frame that fills its parent, and slides, scales and fades its children. Its parent's size must be its own. */
export function MotionFrame({ motion, pivot = CENTRE, children }: MotionFrameProps): React.Element {
	const { isPresent, offset, scale, fade } = motion;
	const frame = useRef<Frame>();
	useFade(frame, fade);
	useEntrance(frame, motion.entrance);

	const position = useMemo(
		() => composeBindings(pivot, offset, ({ X, Y }, shift) => UDim2.fromScale(X, Y).add(shift)),
		[pivot, offset],
	);
	// A descendant that holds the exit may go on writing its own transparency after the fade is over.
	const isVisible = useMemo(() => isPresent || fade.map((amount) => amount < 1), [isPresent, fade]);

	return (
		<frame
			key="Motion"
			ref={frame}
			AnchorPoint={pivot}
			Position={position}
			Size={UDim2.fromScale(1, 1)}
			BackgroundTransparency={1}
			Visible={isVisible}
		>
			<uiscale key={TRANSITION_SCALE} Scale={scale} />
			<>{children}</>
		</frame>
	);
}

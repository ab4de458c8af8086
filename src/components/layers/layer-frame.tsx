import React, { Binding, useLayoutEffect, useRef } from "@rbxts/react";
import { keepOnTop } from "./global-order";

interface LayerFrameProps extends React.PropsWithChildren {
	readonly gui: LayerCollector;
	readonly isVisible: boolean;
	readonly zIndex: Binding<number>;
}

/** The root of a layer that is inside a GUI. */
export function LayerFrame({ gui, isVisible, zIndex, children }: LayerFrameProps): React.Element {
	const ref = useRef<Frame>();
	useLayoutEffect(() => keepOnTop(gui, ref.current!), [gui]);
	return (
		<frame
			key="Layer"
			ref={ref}
			Visible={isVisible}
			ZIndex={zIndex}
			Size={UDim2.fromScale(1, 1)}
			BackgroundTransparency={1}
		>
			{children}
		</frame>
	);
}

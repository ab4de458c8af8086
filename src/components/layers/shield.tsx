import React, { forwardRef } from "@rbxts/react";
import { ScrollBlocker } from "./scroll-blocker";

type ButtonProps = Omit<React.InstanceProps<TextButton>, "ref">;

/** An unseen button that stops presses, which a Frame does not do even if it is Active. It fills its parent. */
export const PressBlocker = forwardRef<TextButton, ButtonProps>((props, ref) => (
	<textbutton
		ref={ref}
		Size={UDim2.fromScale(1, 1)}
		Text=""
		BackgroundTransparency={1}
		AutoButtonColor={false}
		Selectable={false}
		ZIndex={0}
		{...props}
	/>
));

/** Keeps presses, the wheel and a finger's scrolling from all that is beneath it. It fills its parent. */
export const Shield = forwardRef<TextButton, ButtonProps>((props, ref) => (
	<PressBlocker {...props} ref={ref}>
		<ScrollBlocker />
	</PressBlocker>
));

import React, { useMemo } from "@rbxts/react";
import { Part, PartProps, useAsChild, usePart } from "../../components/slot/use-part";
import { Spring } from "../../core/definitions/spring";
import { useInteractionState } from "../../hooks/use-interaction-state";
import { useTheme } from "../../hooks/use-theme";
import { composeBindings } from "../../runtime/pretty-hooks";
import { BUTTON_LOOK } from "./looks";
import { defineHighlight, useHighlight } from "./use-highlight";

/** The props of a part that is a button. */
export type ButtonProps = PartProps<TextButton>;

interface ButtonPart extends Omit<Part<TextButton>, "className" | "look"> {
	/** Props to lay over the default look. */
	readonly defaults?: object;
}

const [WHITE, BLACK] = [new Color3(1, 1, 1), new Color3()];

/** The share of white to mix in, or of black if it is negative. */
const LIGHT = defineHighlight(
	Spring({ target: 0, speed: 30 }),
	Spring({ target: 0.1, speed: 40 }),
	Spring({ target: -0.2, speed: 60 }),
);

function tint(color: Color3, light: number): Color3 {
	return light === 0 ? color : color.Lerp(light > 0 ? WHITE : BLACK, math.abs(light));
}

interface OwnButtonProps {
	readonly part: ButtonPart;
	readonly props: ButtonProps;
	readonly forwardedRef: unknown;
}

/** A component of its own, so that a part with `asChild` does not pay for these hooks. */
function OwnButton({ part, props, forwardedRef }: OwnButtonProps): React.Element {
	const [state, interaction] = useInteractionState({ ref: part.ref });
	const light = useHighlight(state, LIGHT, 0);
	const theme = useTheme();
	const base = (props.BackgroundColor3 ?? theme.colors.control) as Color3 | React.Binding<Color3>;
	const isStyled = !props.unstyled;
	const color = useMemo(() => (isStyled ? composeBindings(base, light, tint) : undefined), [isStyled, base]);

	const button = BUTTON_LOOK(theme);
	const look = { ...button, props: { ...button.props, ...part.defaults } };
	const overrides = { ...part.overrides, BackgroundColor3: color };
	return usePart(
		{ ...part, className: "textbutton", look, overrides, ref: isStyled ? interaction.ref : part.ref },
		props,
		forwardedRef,
	);
}

/** Renders a part that is a button. Its default look lights up and darkens with input, in whatever colour it is given. */
export function useButton(part: ButtonPart, props: ButtonProps, ref: unknown): React.Element {
	return useAsChild(part, props, ref) ?? <OwnButton part={part} props={props} forwardedRef={ref} />;
}

import { forwardRef, useMemo } from "@rbxts/react";
import { PartProps, usePart } from "../../components/slot/use-part";
import { useTheme } from "../../hooks/use-theme";
import { mute } from "../parts/use-disabled";
import { useRoot } from "../parts/use-root";
import { SwitchContext } from "./context";
import { THUMB_INSET, THUMB_LOOK } from "./looks";

/** The props of `Switch.Thumb`. */
export type ThumbProps = PartProps<Frame>;

const CALLER = "Switch.Thumb";

/** The knob, which slides from one end of the track to the other. It may have any size. */
export const Thumb = forwardRef<Frame, ThumbProps>((props, ref) => {
	const { slide, isDisabled } = useRoot(SwitchContext, CALLER);
	const theme = useTheme();
	const behaviour = useMemo(
		() => ({
			AnchorPoint: slide.map((share) => new Vector2(math.clamp(share, 0, 1), 0.5)),
			Position: slide.map((share) => new UDim2(share, math.round(THUMB_INSET * (1 - 2 * share)), 0.5, 0)),
		}),
		[slide],
	);
	const plain = THUMB_LOOK(theme);
	const muted = { ...plain, props: { ...plain.props, BackgroundColor3: mute(theme, theme.colors.text) } };
	return usePart({ caller: CALLER, className: "frame", look: isDisabled ? muted : plain, behaviour }, props, ref);
});

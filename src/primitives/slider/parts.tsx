import React, { forwardRef, useMemo } from "@rbxts/react";
import type { Look } from "../../components/slot/look";
import { PartProps, usePart } from "../../components/slot/use-part";
import { useTheme } from "../../hooks/use-theme";
import type { Theme } from "../../runtime/contexts/theme";
import { corner } from "../parts/looks";
import { mute } from "../parts/use-disabled";
import { useRoot } from "../parts/use-root";
import { SliderContext } from "./context";

/** The props of `Slider.Track`, `Slider.Range` and `Slider.Thumb`. */
export type FrameProps = PartProps<Frame>;

export const THUMB_SIZE = 22;
const THICKNESS = 6;
const CENTRE = new Vector2(0.5, 0.5);
const CENTRED = { AnchorPoint: CENTRE, Position: UDim2.fromScale(0.5, 0.5) };
const FROM_BOTTOM = { AnchorPoint: Vector2.yAxis, Position: UDim2.fromScale(0, 1) };
const THUMB = { AnchorPoint: CENTRE, Selectable: false, ZIndex: 2 };

function fillLook(theme: Theme, color: Color3, isDisabled: boolean, props?: object): Look {
	const BackgroundColor3 = isDisabled ? mute(theme, color) : color;
	return { props: { BackgroundColor3, BorderSizePixel: 0, ...props }, children: [corner(theme, THUMB_SIZE / 2)] };
}

/** The line along which the value is measured. */
export const Track = forwardRef<Frame, FrameProps>((props, ref) => {
	const caller = "Slider.Track";
	const { isVertical, isDisabled, setTrack } = useRoot(SliderContext, caller);
	const theme = useTheme();
	const Size = isVertical ? new UDim2(0, THICKNESS, 1, 0) : new UDim2(1, 0, 0, THICKNESS);
	const look = fillLook(theme, theme.colors.control, isDisabled, { ...CENTRED, Size });
	return usePart({ caller, className: "frame", look, ref: setTrack }, props, ref);
});

/** Fills its parent, the Track, as far as the value. */
export const Range = forwardRef<Frame, FrameProps>((props, ref) => {
	const caller = "Slider.Range";
	const { share, isVertical, isDisabled } = useRoot(SliderContext, caller);
	const theme = useTheme();
	const overrides = useMemo(
		() => ({ Size: share.map((by) => (isVertical ? UDim2.fromScale(1, by) : UDim2.fromScale(by, 1))) }),
		[share, isVertical],
	);
	const look = fillLook(theme, theme.colors.accent, isDisabled);
	const behaviour = isVertical ? FROM_BOTTOM : undefined;
	return usePart({ caller, className: "frame", look, behaviour, overrides }, props, ref);
});

/** Marks the value. It goes in the Track, or beside one that is as long as the room in the Root. */
export const Thumb = forwardRef<Frame, FrameProps>((props, ref) => {
	const caller = "Slider.Thumb";
	const { share, swell, isVertical, isDisabled, setThumb } = useRoot(SliderContext, caller);
	const theme = useTheme();
	const overrides = useMemo(
		() => ({ Position: share.map((by) => (isVertical ? UDim2.fromScale(0.5, 1 - by) : UDim2.fromScale(by, 0.5))) }),
		[share, isVertical],
	);
	const fill = fillLook(theme, theme.colors.text, isDisabled, { Size: UDim2.fromOffset(THUMB_SIZE, THUMB_SIZE) });
	const look = { ...fill, children: [...fill.children!, <uiscale key="Swell" Scale={swell} />] };
	return usePart({ caller, className: "frame", look, behaviour: THUMB, overrides, ref: setThumb }, props, ref);
});

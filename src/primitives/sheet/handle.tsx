import React, { createContext, forwardRef, useLayoutEffect, useMemo } from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { usePart } from "../../components/slot/use-part";
import { useTheme } from "../../hooks/use-theme";
import { captureDirections } from "../../input/capture-directions";
import { InstanceWatch } from "../../runtime/instance-watch";
import { useConstant } from "../../runtime/use-constant";
import { corner } from "../parts/looks";
import type { ButtonProps } from "../parts/use-button";
import { useRoot } from "../parts/use-root";
import type { Edge } from "./edges";
import { yieldStrip } from "./yield-strip";

/** What a sheet's Content shares with its Handle. */
export interface HandleScope {
	readonly edge: Edge;
	/** The strip along the sheet's far side. */
	readonly strip?: Frame;
	/** What holds the content. */
	readonly body?: Frame;
	readonly isSelectable: boolean;
	readonly setHasHandle: (hasHandle: boolean) => void;
	/** Asks for the next longer stop. After the longest, `wraps` asks for the shortest. */
	readonly step: (wraps: boolean) => void;
}

export const HandleContext = createContext<HandleScope | undefined>(undefined);

const CALLER = "Sheet.Handle";
const CLEAR = { BackgroundTransparency: 1, Text: "", AutoButtonColor: false };
/** A gamepad starts on the content. */
const PLACE = { Size: UDim2.fromScale(1, 1), SelectionOrder: 1000 };

/** A grip on the sheet's far side, which does not scroll. A press on it goes to the next snap point. */
export const Handle = forwardRef<TextButton, ButtonProps>((props, ref) => {
	const { edge, strip, body, isSelectable, setHasHandle, step } = useRoot(HandleContext, CALLER, "Content");
	useLayoutEffect(() => {
		setHasHandle(true);
		return () => setHasHandle(false);
	}, []);

	// Only the D-pad direction that opens the sheet is captured, as the opposite one navigates into the content.
	const latest = useConstant(() => ({ edge }));
	const watch = useConstant(
		() =>
			new InstanceWatch<TextButton>((handle) =>
				captureDirections(handle, [latest.edge.opens], {
					onStep: (_, repeats) => repeats === 0 && step(false),
				}),
			),
	);
	useLayoutEffect(() => {
		latest.edge = edge;
		return watch.mount();
	}, [edge]);

	useLayoutEffect(
		() => (strip && body && edge.axis === "Y" ? yieldStrip(strip, body, edge) : undefined),
		[strip ?? false, body ?? false, edge],
	);

	const theme = useTheme();
	const look = useMemo(() => {
		const grip = (
			<frame
				key="Grip"
				AnchorPoint={new Vector2(0.5, 0.5)}
				Position={UDim2.fromScale(0.5, 0.5)}
				Size={edge.axis === "Y" ? UDim2.fromOffset(44, 5) : UDim2.fromOffset(5, 44)}
				BackgroundColor3={theme.colors.stroke.Lerp(theme.colors.mutedText, 0.3)}
				BorderSizePixel={0}
			>
				{corner(theme, 3)}
			</frame>
		);
		return { props: CLEAR, children: [grip] };
	}, [theme, edge]);
	const behaviour = { ...PLACE, Selectable: isSelectable, Event: { Activated: () => step(true) } };
	const part = { caller: CALLER, name: "SheetHandle", look, behaviour, ref: watch.ref };
	const element = usePart({ ...part, className: "textbutton" }, props, ref);
	return strip ? createPortal(element, strip) : <></>;
});

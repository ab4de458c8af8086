import React from "@rbxts/react";
import { useTheme } from "../../hooks/use-theme";
import { DEFAULT_THEME } from "../../runtime/contexts/theme";
import { bandSize, Edge, fromEdge } from "./edges";
import { RADIUS } from "./looks";

type Background = Pick<React.InstanceProps<Frame>, "BackgroundColor3" | "BackgroundTransparency">;

interface SkirtProps extends React.PropsWithChildren {
	readonly edge: Edge;
	/** From the sheet to the edge of the display. */
	readonly margin: number;
	/** That of a sheet with the default look. With none, the skirt is clear. */
	readonly background: Background | undefined;
}

/** Carries a sheet's background on to the edge of the display, past a notch, and squares the corners on that side. */
export function Skirt({ edge, margin, background, children }: SkirtProps): React.Element {
	const { colors, cornerRadius } = useTheme();
	const transparency = background ? (background.BackgroundTransparency ?? 0) : 1;
	// Where two translucent frames overlap, it shows.
	const overlap = transparency === 0 ? math.ceil((RADIUS * cornerRadius) / DEFAULT_THEME.cornerRadius) : 0;
	return (
		<frame
			key="Skirt"
			AnchorPoint={edge.anchor}
			Position={fromEdge(edge, -margin)}
			Size={bandSize(edge, margin + overlap)}
			BackgroundColor3={background?.BackgroundColor3 ?? colors.surface}
			BackgroundTransparency={transparency}
			BorderSizePixel={0}
			ZIndex={0}
		>
			{children}
		</frame>
	);
}

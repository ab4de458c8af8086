import { themed, ThemedLook } from "../../components/slot/look";
import type { ThemeColors } from "../../runtime/contexts/theme";
import { corner } from "../parts/looks";

/** The track and the bars in it have the same corners, so that they need no clipping. */
export function barLook(color: keyof ThemeColors, props: object = {}): ThemedLook {
	return themed((theme) => ({
		props: { ...props, BackgroundColor3: theme.colors[color], BorderSizePixel: 0 },
		children: [corner(theme, 6)],
	}));
}

/** The size of a bar that fills a share of the track. A spring may overshoot it. */
export function toBarSize(share: number): UDim2 {
	return UDim2.fromScale(math.clamp(share, 0, 1), 1);
}

import { arrow } from "../../floating/middleware/arrow";
import { PARTS } from "../../floating/placement";
import { AXES } from "../../floating/rectangle";
import type { Middleware, MiddlewareData } from "../../floating/state";

/** Less than this is rounding. */
const LEAST_OVERLAP = 0.5;

/** Finds whether the panel was pushed over its anchor. An overlap that a negative offset asked for does not count. */
const COVER: Middleware = {
	name: "cover",
	fn: (state) => {
		const { away, sign } = PARTS[state.placement];
		const { reference, target } = state.rects;
		const { length } = AXES[away];
		const ahead = state[away] - reference[away];
		const gap = sign > 0 ? ahead - reference[length] : -ahead - target[length];
		const asked = (state.data.offset?.[away] ?? 0) * sign;
		return { data: { coversAnchor: gap < math.min(asked, 0) - LEAST_OVERLAP } };
	},
};

/** Finds the point that an arrow is centred on, clear of the panel's corners, and whether it can point at all. */
export const ARROW_MIDDLEWARE = [arrow({ element: { width: 0, height: 0 }, padding: 18 }), COVER];

export function coversAnchor(data: MiddlewareData): boolean {
	return data[COVER.name]?.coversAnchor === true;
}

import { forwardRef, useLayoutEffect, useMemo } from "@rbxts/react";
import { PartProps, usePart } from "../../components/slot/use-part";
import { checkNonNegative } from "../../core/checks/errors";
import { Tween } from "../../core/definitions/tween";
import { useAnimation } from "../../hooks/use-animation";
import { useGroupAnimation } from "../../hooks/use-group-animation";
import { createProgressResponseRecipe } from "../../recipes/response-recipes";
import { composeBindings } from "../../runtime/pretty-hooks";
import { subscribeToBinding } from "../../runtime/react-internals/subscribe";
import { useProps } from "../../runtime/use-props";
import { useRoot } from "../parts/use-root";
import { SETTLE_RULES, SettleProps, useSettle } from "../parts/use-settle";
import { ProgressContext } from "./context";
import { barLook, toBarSize } from "./looks";

/** The props of `Progress.Trail`. */
export type TrailProps = PartProps<Frame> &
	SettleProps & {
		/** Seconds for which it stays after a loss. @default 0.4 */
		readonly delay?: number;
	};

const CALLER = "Progress.Trail";
const RULES = { ...SETTLE_RULES, delay: checkNonNegative };
const LOOK = barLook("danger");
/** A share of the bar. A spring takes long over its last pixel, and a loss in that time is a new one. */
const CLOSE_ENOUGH = 0.01;
const RESPONSE = createProgressResponseRecipe(0.25);

/** Shows what was just lost: it stays behind when the value falls, and then catches up. */
export const Trail = forwardRef<Frame, TrailProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const { share, fill, isIndeterminate } = useRoot(ProgressContext, CALLER);
	const [trail, settleTo] = useSettle(0, props.transition ?? RESPONSE);
	const info = new TweenInfo(props.delay ?? 0.4);
	const [, play] = useGroupAnimation(
		{ Hold: useAnimation({ held: Tween({ start: 0, target: 1, info }) }) },
		{ held: 0 },
	);

	useLayoutEffect(() => {
		let previous = share.getValue();
		let isHolding = false;
		const onChange = (target: number): void => {
			// A fill that is still rising has not shown `previous` yet. One with no motion may be at `target` already.
			const shown = fill.getValue() === target ? previous : math.min(previous, fill.getValue());
			const from = math.max(trail.getValue(), shown);
			const hasCaughtUp = !isHolding && trail.getValue() <= previous + CLOSE_ENOUGH;
			previous = target;
			if (from <= target) {
				isHolding = false;
				return settleTo(0, true);
			}
			// Further losses do not prolong the wait, or a steady drain would hold it for ever.
			if (!hasCaughtUp) return isHolding ? undefined : settleTo(target);
			settleTo(from, true);
			isHolding = true;
			play("Hold").onEnd((finished) => {
				if (!finished) return;
				isHolding = false;
				if (trail.getValue() > share.getValue()) settleTo(share.getValue());
			});
		};
		return subscribeToBinding(share, onChange);
	}, [share]);

	const overrides = useMemo(
		() => ({
			Size: trail.map(toBarSize),
			// Level with the fill, it would show as a fringe around the corners.
			Visible: !isIndeterminate && composeBindings(trail, fill, (behind, ahead) => behind > ahead),
		}),
		[isIndeterminate],
	);
	return usePart({ caller: CALLER, className: "frame", look: LOOK, overrides }, props, ref);
});

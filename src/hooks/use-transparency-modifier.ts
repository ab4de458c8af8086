import { Binding, useMemo } from "@rbxts/react";
import { describe, fail, isFinite } from "../core/errors";
import { composeBindings, getBindingValue, isBinding } from "../runtime/pretty-hooks";

const CALLER = "useTransparencyModifier";

type Transparency = number | NumberSequence;

/** Composes a transparency with a modifier. Nothing counts as 0. */
export interface TransparencyModifier {
	(transparency?: number | Binding<number>): Binding<number>;
	(transparency: NumberSequence | Binding<NumberSequence>): Binding<NumberSequence>;
}

/** Opacities multiply. A modifier that overshoots 0..1 counts as the end that it passed. */
function compose(transparency: Transparency, modifier: number): Transparency {
	const fade = math.clamp(modifier, 0, 1);
	if (typeIs(transparency, "number")) return transparency + (1 - transparency) * fade;
	return new NumberSequence(
		transparency.Keypoints.map(
			({ Time, Value, Envelope }) =>
				new NumberSequenceKeypoint(Time, Value + (1 - Value) * fade, Envelope * (1 - fade)),
		),
	);
}

/**
 * Returns a function that fades any transparency by `modifier`: 0 leaves it as it is, and 1 hides it.
 *
 * @example
 * const fade = useTransparencyModifier(values.transparency);
 * return <frame BackgroundTransparency={fade(0.2)} />;
 */
export function useTransparencyModifier(modifier: number | Binding<number> = 0): TransparencyModifier {
	const amount = getBindingValue(modifier);
	if (!isFinite(amount)) fail(CALLER, `the modifier must be a finite number, but is ${describe(amount)}`);

	return useMemo(() => {
		// React takes a stack trace for each new binding, so the same input gets the same one while that is in use.
		const made = setmetatable(new Map<unknown, Binding<Transparency>>(), { __mode: "v" });
		return ((transparency: Transparency | Binding<Transparency> = 0) => {
			const value = isBinding(transparency) ? transparency.getValue() : transparency;
			if (!isFinite(value) && !typeIs(value, "NumberSequence")) {
				fail(CALLER, `a transparency must be a finite number or a NumberSequence, but is ${describe(value)}`);
			}
			const binding = made.get(transparency) ?? composeBindings(transparency, modifier, compose);
			made.set(transparency, binding);
			return binding;
		}) as TransparencyModifier;
	}, [modifier]);
}

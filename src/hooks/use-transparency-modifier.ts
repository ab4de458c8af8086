import { Binding, useMemo } from "@rbxts/react";
import { passes } from "../core/checks/bad-data";
import { checkFinite, failNumber, isFinite } from "../core/checks/errors";
import type { Rule } from "../core/checks/rules";
import { checkValue } from "../core/definitions/check-value";
import { composeBindings, getBindingValue, isBinding } from "../runtime/pretty-hooks";
import { useConstant } from "../runtime/use-constant";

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

const transparencyRule: Rule = (caller, name, value) => {
	if (typeIs(value, "NumberSequence")) checkValue(caller, name, value);
	else if (!isFinite(value)) failNumber(caller, name, "must be a finite number or a NumberSequence", value);
};

/** Returns a function that gives back a good value, and the last good one for bad data. Nil and false count as 0. */
function createFilter<T extends Transparency>(name: string, rule: Rule): (value: unknown) => T {
	let good: unknown = 0;
	return (value) => {
		if (value === undefined || value === false) good = 0;
		else if (value === good || isFinite(value) || passes(rule, CALLER, name, value)) good = value;
		else if (typeIs(value, "NumberSequence") && good === 0) good = new NumberSequence(0);
		return good as T;
	};
}

const createModifierFilter = (): ((value: unknown) => number) => createFilter("the modifier", checkFinite);

/**
 * Returns a function that fades any transparency by `modifier`: 0 leaves it as it is, and 1 hides it.
 *
 * @example
 * const fade = useTransparencyModifier(values.transparency);
 * return <frame BackgroundTransparency={fade(0.2)} />;
 */
export function useTransparencyModifier(modifier: number | Binding<number> = 0): TransparencyModifier {
	const filterModifier = useConstant(createModifierFilter);
	const amount = filterModifier(getBindingValue(modifier));
	const source = isBinding(modifier) ? modifier : amount;

	return useMemo(() => {
		// React takes a stack trace for each new binding, so the same input gets the same one while that is in use.
		const made = setmetatable(new Map<unknown, Binding<Transparency>>(), { __mode: "v" });
		return ((given?: Transparency | Binding<Transparency>) => {
			const known = made.get(given ?? 0);
			if (known) return known;

			const filter = createFilter("a transparency", transparencyRule);
			const first = filter(getBindingValue(given));
			const key = isBinding(given) ? given : first;
			// Filtered before it is joined, as a nil would cut the list of joined values short.
			const transparency = isBinding(given) ? (given as Binding<unknown>).map(filter) : first;
			const binding =
				made.get(key) ??
				composeBindings(transparency, source, (own, fade) => compose(own, filterModifier(fade)));
			made.set(key, binding);
			return binding;
		}) as TransparencyModifier;
	}, [source]);
}

import { Ref, useContext, useLayoutEffect, useMemo } from "@rbxts/react";
import { describe, fail } from "../core/checks/errors";
import { booleanRule, checkRules, Rule, Rules } from "../core/checks/rules";
import { elementRule } from "../floating/instances/elements";
import { InteractionTracker } from "../input/interaction-tracker";
import { assignRef } from "../runtime/assign-ref";
import { LayerContext } from "../runtime/contexts/layer";
import { InstanceWatch } from "../runtime/instance-watch";
import { useConstant } from "../runtime/use-constant";
import { useTrackedState } from "../runtime/use-tracked-state";

/** What the player is doing to an object. Where two apply, it is the later of these. */
export type InteractionState = "idle" | "hover" | "selected" | "pressed" | "disabled";

/** The options of `useInteractionState`. */
export interface InteractionOptions<T extends GuiObject = GuiObject> {
	/** Makes the state "disabled", and the object take no input. @default false */
	readonly disabled?: boolean;
	/** A ref of your own for the object, since the props take that place. */
	readonly ref?: Ref<T>;
}

/** The props to spread on the object. They hold no handlers, so none of yours is replaced. */
export interface InteractionProps<T extends GuiObject = GuiObject> {
	readonly ref: (object: T | undefined) => void;
	readonly Interactable: boolean;
}

const CALLER = "useInteractionState";

const refRule: Rule = (caller, name, value) => {
	if (typeIs(value, "function") || typeIs(value, "table")) return;
	fail(caller, `${name} must be a function or a ref object, but is ${describe(value)}`);
};

const RULES: Rules<InteractionOptions> = { disabled: booleanRule, ref: refRule };

/**
 * Names what a mouse, a finger or a gamepad is doing to an object, ready to be the `state` of `useGroupAnimation`.
 *
 * @example
 * const [state, props] = useInteractionState();
 * return <textbutton {...props} Text={state} Event={{ Activated: buy }} />;
 */
export function useInteractionState<T extends GuiObject = GuiObject>(
	options: InteractionOptions<T> = {},
): LuaTuple<[state: InteractionState, props: InteractionProps<T>]> {
	checkRules(CALLER, options, RULES);
	const { disabled = false, ref: ownRef } = options;
	const { layer } = useContext(LayerContext);
	const [state, report] = useTrackedState();
	const latest = useConstant(() => ({ disabled }));
	const watch = useConstant(
		() =>
			new InstanceWatch<T>((object) => {
				elementRule(CALLER, "what is given the props", object);
				if (latest.disabled) return undefined;
				const tracker = new InteractionTracker(object, layer, report);
				return () => {
					tracker.stop();
					report("idle");
				};
			}),
	);
	useLayoutEffect(() => {
		latest.disabled = disabled;
		return watch.mount();
	}, [disabled]);

	const ref = useMemo(
		() => (instance: T | undefined) => {
			assignRef(ownRef, instance);
			watch.ref(instance);
		},
		[ownRef ?? false],
	);
	return $tuple(disabled ? "disabled" : state, { ref, Interactable: !disabled });
}

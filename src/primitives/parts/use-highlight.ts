import { Binding, useLayoutEffect } from "@rbxts/react";
import type { Definition } from "../../core/definitions/definition";
import type { AnimationState } from "../../core/state";
import { useAnimation } from "../../hooks/use-animation";
import { useGroupAnimation } from "../../hooks/use-group-animation";
import type { InteractionState } from "../../hooks/use-interaction-state";
import { useConstant } from "../../runtime/use-constant";

/** The states of a highlight: at rest, hovered or selected, and pressed. */
export type Highlight = Record<"Rest" | "Lit" | "Down", AnimationState<{ level: number }>>;

const STATE_NAMES = { idle: "Rest", disabled: "Rest", hover: "Lit", selected: "Lit", pressed: "Down" } as const;

export function defineHighlight(
	rest: Definition<number>,
	lit: Definition<number>,
	down: Definition<number>,
): Highlight {
	return {
		Rest: useAnimation({ level: rest }),
		Lit: useAnimation({ level: lit }),
		Down: useAnimation({ level: down }),
	};
}

/**
 * A number that follows a button's interaction state.
 * @param atRest The target of the highlight's `Rest`.
 */
export function useHighlight(state: InteractionState, highlight: Highlight, atRest: number): Binding<number> {
	const [{ level }, play] = useGroupAnimation(highlight, { level: atRest });
	const played = useConstant<{ name: keyof Highlight }>(() => ({ name: "Rest" }));
	const name = STATE_NAMES[state];
	useLayoutEffect(() => {
		// The value starts at rest, and playing that state would wake the clock for nothing.
		if (name !== played.name) play((played.name = name));
	}, [name]);
	return level;
}

import React, { useLayoutEffect } from "@rbxts/react";
import type { ThemedLook } from "../../components/slot/look";
import { usePart } from "../../components/slot/use-part";
import { booleanRule, functionRule } from "../../core/checks/rules";
import type { Definition } from "../../core/definitions/definition";
import { Spring } from "../../core/definitions/spring";
import { useInteractionState } from "../../hooks/use-interaction-state";
import { useTheme } from "../../hooks/use-theme";
import { defineMove } from "../../recipes/define-move";
import type { ResponseRecipe } from "../../recipes/response-recipes";
import type { ButtonProps } from "../parts/use-button";
import { DISABLED_RULES, DisabledProps, useDisabled } from "../parts/use-disabled";
import { defineHighlight, Highlight, useHighlight } from "../parts/use-highlight";
import { useRoot } from "../parts/use-root";
import { SETTLE_RULES, SettleProps } from "../parts/use-settle";
import { ItemsContext } from "./content";

/** The props of `Menu.Item`. */
export type ItemProps = ButtonProps &
	DisabledProps &
	SettleProps & {
		/** Called when the player chooses it. It has its own thread, so it may yield or throw. */
		readonly onSelect?: () => void;
		/** Leaves the menu open when it is chosen. @default false */
		readonly keepOpen?: boolean;
	};

export const ITEM_RULES = { ...DISABLED_RULES, ...SETTLE_RULES, onSelect: functionRule, keepOpen: booleanRule };

interface ItemPart {
	readonly caller: string;
	readonly look: ThemedLook;
	/** Props that the user's replace. */
	readonly behaviour?: object;
	readonly ref?: (button: TextButton | undefined) => void;
	/** What choosing it does, before `onSelect`. */
	readonly onChosen?: () => void;
}

/** The transparency of the highlight in each state. */
const [REST, LIT, DOWN] = [1, 0, 0.4];
const HIGHLIGHT = defineHighlight(
	Spring({ target: REST, speed: 30 }),
	Spring({ target: LIT, speed: 50 }),
	Spring({ target: DOWN, speed: 60 }),
);

function getHighlight(transition: ResponseRecipe | undefined): Highlight {
	if (transition === undefined) return HIGHLIGHT;
	const moveTo = (target: number): Definition<number> =>
		defineMove({ step: "settle", intent: transition.settle }, target, true) as Definition<number>;
	return defineHighlight(moveTo(REST), moveTo(LIT), moveTo(DOWN));
}

/** Renders an item of any kind: a button that closes its menu, and is highlighted while the player is on it. */
export function useItem(part: ItemPart, props: ItemProps, ref: unknown): React.Element {
	const { caller } = part;
	const { disabled = false, keepOpen = false, onSelect } = props;
	const { close, loop } = useRoot(ItemsContext, caller, "Content");
	useLayoutEffect(loop.refresh);

	const off = useDisabled(disabled);
	const [state, interaction] = useInteractionState({ ref: part.ref });
	const clear = useHighlight(disabled ? "disabled" : state, getHighlight(props.transition), REST);

	const Activated = (): void => {
		if (disabled) return;
		part.onChosen?.();
		if (onSelect) task.spawn(onSelect);
		if (!keepOpen) close();
	};
	const base = part.look(useTheme());
	const look = { ...base, props: { ...base.props, BackgroundTransparency: clear, ...off.defaults } };
	const behaviour = { ...part.behaviour, Event: { Activated } };
	const ownRef = props.asChild || props.unstyled ? part.ref : interaction.ref;
	return usePart(
		{ caller, className: "textbutton", look, behaviour, overrides: off.overrides, ref: ownRef },
		props,
		ref,
	);
}

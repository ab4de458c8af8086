import React, { useLayoutEffect } from "@rbxts/react";
import type { ThemedLook } from "../../components/slot/look";
import { usePart } from "../../components/slot/use-part";
import { booleanRule, functionRule } from "../../core/checks/rules";
import { Spring } from "../../core/definitions/spring";
import { useAnimation } from "../../hooks/use-animation";
import { useGroupAnimation } from "../../hooks/use-group-animation";
import { InteractionState, useInteractionState } from "../../hooks/use-interaction-state";
import { useTheme } from "../../hooks/use-theme";
import { useConstant } from "../../runtime/use-constant";
import type { ButtonProps } from "../parts/use-button";
import { DISABLED_RULES, DisabledProps, useDisabled } from "../parts/use-disabled";
import { useRoot } from "../parts/use-root";
import { ItemsContext } from "./content";

/** The props of `Menu.Item`. */
export type ItemProps = ButtonProps &
	DisabledProps & {
		/** Called when the player chooses it. It has its own thread, so it may yield or throw. */
		readonly onSelect?: () => void;
		/** Leaves the menu open when it is chosen. @default false */
		readonly keepOpen?: boolean;
	};

export const ITEM_RULES = { ...DISABLED_RULES, onSelect: functionRule, keepOpen: booleanRule };

interface ItemPart {
	readonly caller: string;
	readonly look: ThemedLook;
	/** Props that the user's replace. */
	readonly behaviour?: object;
	readonly ref?: (button: TextButton | undefined) => void;
	/** What choosing it does, before `onSelect`. */
	readonly onChosen?: () => void;
}

/** `clear` is the transparency of the highlight. */
const STATES = {
	Rest: useAnimation({ clear: Spring({ target: 1, speed: 30 }) }),
	Lit: useAnimation({ clear: Spring({ target: 0, speed: 50 }) }),
	Down: useAnimation({ clear: Spring({ target: 0.4, speed: 60 }) }),
};
const STATE_NAMES = { idle: "Rest", disabled: "Rest", hover: "Lit", selected: "Lit", pressed: "Down" } as const;

/** Renders an item of any kind: a button that closes its menu, and is highlighted while the player is on it. */
export function useItem(part: ItemPart, props: ItemProps, ref: unknown): React.Element {
	const { caller } = part;
	const { disabled = false, keepOpen = false, onSelect } = props;
	const { close, loop } = useRoot(ItemsContext, caller, "Content");
	useLayoutEffect(loop.refresh);

	const off = useDisabled(disabled);
	const [state, interaction] = useInteractionState({ ref: part.ref });
	const [{ clear }, play] = useGroupAnimation(STATES, { clear: 1 });
	const shown = useConstant<{ state: InteractionState }>(() => ({ state: "idle" }));
	const wanted = disabled ? "idle" : state;
	useLayoutEffect(() => {
		if (wanted !== shown.state) play(STATE_NAMES[(shown.state = wanted)]);
	}, [wanted]);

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

import React, { createContext, useLayoutEffect, useMemo, useState } from "@rbxts/react";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { Disclosure, useDisclosure } from "../parts/disclosure";
import { DISABLED_RULES, DisabledProps } from "../parts/use-disabled";
import type { SetTrigger } from "../parts/use-trigger-ref";
import type { RootProps as PopoverRootProps } from "../popover/root";

/** The props of `Menu.Root`. */
export type RootProps = PopoverRootProps & DisabledProps;

/** The ContextTrigger that opened a menu. */
export interface Origin {
	readonly area: GuiObject;
	/** Where the pointer was. ButtonY has none. */
	readonly point?: Vector2;
}

/** What the Root of a Menu or a Select shares with its parts. */
export interface Menu extends Disclosure {
	readonly isDisabled: boolean;
	/** What the Content is placed beside, instead of the Trigger. */
	readonly anchor?: GuiObject;
	readonly origin?: Origin;
	/** The states of the CheckboxItems that keep their own, which are unmounted while the menu is closed. */
	readonly checks: Map<string, boolean>;
}

/** What a ContextTrigger needs. It leaves out the open state, so that a grid of slots does not render with that. */
interface Opener {
	readonly isDisabled: boolean;
	readonly openFrom: (origin: Origin) => void;
	readonly close: () => void;
	readonly setArea: SetTrigger;
}

export const MenuContext = createContext<Menu | undefined>(undefined);
export const OpenerContext = createContext<Opener | undefined>(undefined);

export function useMenu(caller: string, props: RootProps): Menu {
	const disclosure = useDisclosure(caller, props, false);
	const checks = useConstant(() => new Map<string, boolean>());
	const isDisabled = useProps(caller, props, DISABLED_RULES).disabled ?? false;
	useLayoutEffect(() => {
		if (isDisabled && disclosure.isOpen) disclosure.setOpen(false);
	}, [isDisabled, disclosure.isOpen]);
	return useMemo(
		() => ({ ...disclosure, isOpen: disclosure.isOpen && !isDisabled, isDisabled, checks }),
		[disclosure, isDisabled],
	);
}

/** Holds a menu's state. It renders no instance. */
export function Root(props: RootProps): React.Element {
	const base = useMenu("Menu.Root", props);
	const [origin, setOrigin] = useState<Origin>();
	const [firstArea, setArea] = useState<GuiObject>();
	useLayoutEffect(() => (base.isOpen ? undefined : setOrigin(undefined)), [base.isOpen]);

	const opener = useMemo(
		() => ({
			isDisabled: base.isDisabled,
			setArea,
			close: () => base.setOpen(false),
			openFrom: (from: Origin): void => {
				setOrigin(from);
				base.setOpen(true);
			},
		}),
		[base.isDisabled],
	);
	const menu = useMemo((): Menu => {
		if (origin === undefined) return { ...base, anchor: base.trigger ?? firstArea };
		const setOpen = (open: boolean): void => {
			// If the owner refused a ContextTrigger's request, its origin is still set, and a Trigger must not open there.
			if (open) setOrigin(undefined);
			base.setOpen(open);
		};
		// A press on a ContextTrigger is outside the menu, unlike one on the Trigger that opened it.
		return { ...base, setOpen, origin, anchor: origin.area, trigger: undefined };
	}, [base, origin ?? false, firstArea ?? false]);
	return (
		<OpenerContext.Provider value={opener}>
			<MenuContext.Provider value={menu}>{props.children}</MenuContext.Provider>
		</OpenerContext.Provider>
	);
}

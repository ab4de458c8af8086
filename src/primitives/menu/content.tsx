import React, { createContext, forwardRef, useCallback, useLayoutEffect, useMemo } from "@rbxts/react";
import { assignRef } from "../../runtime/assign-ref";
import { InstanceWatch } from "../../runtime/instance-watch";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import type { Forwarded } from "../parts/content-options";
import { useRoot } from "../parts/use-root";
import { PANEL_RULES, PanelKind, PanelProps, PopoverPanel } from "../popover/panel";
import { CONTENT_LOOK } from "./looks";
import { Menu, MenuContext } from "./root";
import { SelectionLoop } from "./selection-loop";
import { useOriginLoss } from "./use-origin-loss";

/** The props of `Menu.Content`: those of `Popover.Content`. */
export type ContentProps = PanelProps;

/** What a Content shares with its items. */
interface Items {
	readonly close: () => void;
	readonly loop: SelectionLoop;
	readonly checks: Menu["checks"];
	/** The keys of `checks` that a mounted CheckboxItem has. */
	readonly claimed: Set<string>;
}

export const ItemsContext = createContext<Items | undefined>(undefined);

export const SIDE_OFFSET = 4;

const CALLER = "Menu.Content";
const KIND: PanelKind = { caller: CALLER, name: "MenuContent", look: CONTENT_LOOK, isList: true };

/** A popover's panel whose selection goes round its items. */
export function MenuPanel(given: Forwarded<ContentProps> & { menu: Menu; kind: PanelKind }): React.Element {
	const { menu, kind, props, forwardedRef } = given;
	const loop = useConstant(() => new SelectionLoop());
	const watch = useConstant(() => new InstanceWatch<GuiObject>((panel) => loop.watch(panel)));
	useLayoutEffect(() => (menu.isOpen ? watch.mount() : undefined), [menu.isOpen]);
	const ref = useCallback(
		(panel: GuiObject | undefined) => {
			assignRef(forwardedRef, panel);
			watch.ref(panel);
		},
		[forwardedRef ?? false],
	);
	useOriginLoss(menu);

	const items = useMemo(
		() => ({ close: () => menu.setOpen(false), loop, checks: menu.checks, claimed: new Set<string>() }),
		[menu.checks],
	);
	const placed = {
		placement: "bottom-start" as const,
		sideOffset: SIDE_OFFSET,
		anchor: menu.origin?.point,
		...props,
	};
	return (
		<ItemsContext.Provider value={items}>
			<PopoverPanel root={menu} kind={kind} props={placed} forwardedRef={ref} />
		</ItemsContext.Provider>
	);
}

/** The panel of items. It keeps a gamepad's selection inside, where up and down go round. */
export const Content = forwardRef<Frame, ContentProps>((given, ref) => {
	const props = useProps(CALLER, given, PANEL_RULES);
	return <MenuPanel menu={useRoot(MenuContext, CALLER)} kind={KIND} props={props} forwardedRef={ref} />;
});

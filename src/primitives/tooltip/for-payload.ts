import type { ForwardRefExoticComponent, RefAttributes } from "@rbxts/react";
import { Content, ContentProps } from "./content";
import { Root } from "./root";
import { Trigger, TriggerProps } from "./trigger";

/** What `Tooltip.forPayload` returns. */
export interface PayloadParts<Payload> {
	readonly Root: typeof Root;
	readonly Trigger: ForwardRefExoticComponent<TriggerProps<Payload> & RefAttributes<TextButton>>;
	readonly Content: ForwardRefExoticComponent<ContentProps<Payload> & RefAttributes<TextLabel>>;
}

/**
 * The same parts, typed so that each Trigger's `payload` is what the Content's `render` takes.
 *
 * @example
 * const ItemTooltip = Tooltip.forPayload<Item>();
 */
export function forPayload<Payload>(): PayloadParts<Payload> {
	return { Root, Trigger, Content } as unknown as PayloadParts<Payload>;
}

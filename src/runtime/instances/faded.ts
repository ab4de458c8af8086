import { readStyled } from "../../core/styled-properties";

/** One transparency of an instance that is fading. */
export interface Channel {
	readonly property: string;
	/** What the property would be with no fade. */
	own: number;
	/** Whether that is a style rule's value or the default, so that the fade must hand the property back. */
	isUnwritten: boolean;
	/** What the fade left it at, if it has written it. Any other value has been written by its owner since. */
	shown?: number;
}

export interface Faded {
	readonly channels: readonly Channel[];
	/** More than one if a fading panel is inside another. */
	readonly fades: Set<{ readonly opacity: number }>;
	/** The opacity that it was first painted with, until it has had another. */
	firstOpacity?: number;
}

/** The instances that an overlay is fading. */
export const faded = new Map<Instance, Faded>();

/** `readStyled`, as it would be with no fade. */
export function readUnfaded(instance: Instance, property: string): LuaTuple<[value: unknown, isUnwritten: boolean]> {
	const [value, isUnwritten] = readStyled(instance, property);
	const channel = faded.get(instance)?.channels.find((each) => each.property === property);
	if (channel !== undefined && channel.shown === value) return $tuple(channel.own, channel.isUnwritten);
	return $tuple(value, isUnwritten);
}

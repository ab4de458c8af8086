import React, { useContext, useMemo } from "@rbxts/react";
import { fail } from "../../core/checks/errors";
import { assignRef } from "../../runtime/assign-ref";
import { ThemeContext } from "../../runtime/contexts/theme";
import { flattenChildren } from "../presence/flatten-children";
import { getAutomaticSize, getDecorations, getTranslucency, Look, ThemedLook } from "./look";
import { mergeProps } from "./merge-props";
import { FOLLOW_PREFERENCE, scaleByPreference } from "./preferred-transparency";

/** The properties and events of an instance, and `asChild`. */
export type SlotProps<T extends Instance> = Omit<React.InstanceProps<T>, "ref" | "key"> & {
	/** Renders no instance, and gives the props, the ref and the behaviour to its one child. @default false */
	readonly asChild?: boolean;
	readonly children?: React.ReactNode;
};

/** What every visible part of a primitive takes. */
export type PartProps<T extends Instance> = SlotProps<T> & {
	/** Leaves out the default look. @default false */
	readonly unstyled?: boolean;
};

/** What a part adds to the user's props. */
export interface Part<T extends Instance> {
	readonly caller: string;
	readonly className: "frame" | "textbutton" | "textlabel";
	/** The instance's name, for a part that the user's key does not reach. */
	readonly name?: string;
	/** Dropped by `asChild` and `unstyled`. */
	readonly look?: Look | ThemedLook;
	/** Props that the user's replace, and handlers that run after the user's. */
	readonly behaviour?: object;
	/** Props that replace the user's. An animated Size comes with a `restSize`, which settles whether the look grows. */
	readonly overrides?: object;
	readonly ref?: (instance: T | undefined) => void;
}

type Child = React.Element & { readonly ref?: unknown };

function getOnlyChild(caller: string, children: React.ReactNode): Child {
	const found = flattenChildren(caller, children);
	if (found.size() !== 1) fail(caller, `asChild needs exactly one child element, but there are ${found.size()}`);
	const { element, name } = found[0];
	return { ...element, key: typeIs(name, "string") ? name : undefined };
}

/** Renders a part: its own instance, or with `asChild` the user's. */
export function usePart<T extends Instance>(part: Part<T>, props: PartProps<T>, forwardedRef: unknown): React.Element {
	const { asChild, unstyled, children, Size } = props as PartProps<Instance> & { Size?: unknown };
	const child = asChild ? getOnlyChild(part.caller, children) : undefined;
	const theme = useContext(ThemeContext);
	const styled = asChild || unstyled ? undefined : part.look;
	const look = typeIs(styled, "function") ? styled(theme) : styled;

	const ref = useMemo(() => {
		if ((child?.ref ?? forwardedRef ?? part.ref) === undefined) return undefined;
		return (instance: T | undefined): void => {
			assignRef(child?.ref, instance);
			assignRef(forwardedRef, instance);
			part.ref?.(instance);
		};
	}, [child?.ref ?? false, forwardedRef ?? false, part.ref ?? false]);

	const merged = new Map<unknown, unknown>();
	mergeProps(merged, look?.props);
	const translucency = getTranslucency(look);
	if (translucency !== undefined) merged.set("BackgroundTransparency", scaleByPreference(translucency));
	const size = (part.overrides as { restSize?: UDim2 } | undefined)?.restSize ?? Size;
	if (merged.has("AutomaticSize") && typeIs(size, "UDim2")) merged.set("AutomaticSize", getAutomaticSize(size));
	mergeProps(merged, part.behaviour);
	mergeProps(merged, props);
	mergeProps(merged, child?.props as object | undefined);
	mergeProps(merged, part.overrides);
	merged.set("ref", ref).set("key", child?.key ?? part.name);

	if (child === undefined) {
		let decorations = look ? getDecorations(part.caller, look, children) : [];
		if (translucency !== undefined) decorations = [...decorations, FOLLOW_PREFERENCE];
		// Each has a place of its own, so that a change of decorations remounts none of the user's children.
		return React.createElement(part.className, merged as object, <>{decorations}</>, <>{children}</>);
	}
	for (const [key, value] of child.props as Map<unknown, unknown>) {
		if (typeIs(key, "string") && !merged.has(key)) merged.set(key, value);
	}
	return React.createElement(child.type, merged as object);
}

import React, { useContext, useMemo } from "@rbxts/react";
import { fail } from "../../core/checks/errors";
import { assignRef } from "../../runtime/assign-ref";
import { ThemeContext } from "../../runtime/contexts/theme";
import { isReactElement } from "../../runtime/react-internals/elements";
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
	readonly className: "frame" | "scrollingframe" | "textbutton" | "textlabel";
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

/** What matters of a part whose instance is the user's. */
type Slot<T extends Instance> = Omit<Part<T>, "className" | "look">;

function getOnlyChild(caller: string, children: React.ReactNode): Child {
	const isElement = typeIs(children, "table") && isReactElement(children);
	if (isElement && (children as Child).type !== React.Fragment) return children as Child;
	const found = flattenChildren(caller, children);
	if (found.size() !== 1) fail(caller, `asChild needs exactly one child element, but there are ${found.size()}`);
	const { element, name } = found[0];
	return { ...element, key: typeIs(name, "string") ? name : undefined };
}

/** One ref that fills all three. */
function useJoinedRef<T extends Instance>(childRef: unknown, forwardedRef: unknown, ownRef: Part<T>["ref"]): unknown {
	return useMemo(() => {
		if ((childRef ?? forwardedRef) === undefined) return ownRef;
		return (instance: T | undefined): void => {
			assignRef(childRef, instance);
			assignRef(forwardedRef, instance);
			ownRef?.(instance);
		};
	}, [childRef ?? false, forwardedRef ?? false, ownRef ?? false]);
}

function renderChild<T extends Instance>(part: Slot<T>, props: object, child: Child, ref: unknown): React.Element {
	const childProps = child.props as Map<unknown, unknown>;
	let merged = new Map<unknown, unknown>();
	mergeProps(merged, part.behaviour);
	mergeProps(merged, props);
	if (merged.isEmpty() && part.overrides === undefined) {
		merged = table.clone(childProps);
	} else {
		mergeProps(merged, childProps);
		mergeProps(merged, part.overrides);
		for (const [key, value] of childProps) if (typeIs(key, "string") && !merged.has(key)) merged.set(key, value);
	}
	merged.set("ref", ref).set("key", child.key === undefined ? part.name : tostring(child.key));
	return React.createElement(child.type, merged as object);
}

function renderOwn<T extends Instance>(
	part: Part<T>,
	props: PartProps<T>,
	look: Look | undefined,
	ref: unknown,
): React.Element {
	const { children, Size } = props as PartProps<Instance> & { Size?: unknown };
	const merged = new Map<unknown, unknown>();
	mergeProps(merged, look?.props);
	const translucency = getTranslucency(look);
	if (translucency !== undefined) merged.set("BackgroundTransparency", scaleByPreference(translucency));
	const size = (part.overrides as { restSize?: UDim2 } | undefined)?.restSize ?? Size;
	if (merged.has("AutomaticSize") && typeIs(size, "UDim2")) merged.set("AutomaticSize", getAutomaticSize(size));
	mergeProps(merged, part.behaviour);
	mergeProps(merged, props);
	mergeProps(merged, part.overrides);
	merged.set("ref", ref).set("key", part.name);

	let decorations = look ? getDecorations(part.caller, look, children) : [];
	if (translucency !== undefined) decorations = [...decorations, FOLLOW_PREFERENCE];
	// Two fragments, so that a change of decorations remounts none of the user's children.
	return React.createElement(part.className, merged as object, <>{decorations}</>, <>{children}</>);
}

/** Renders a part: its own instance, or with `asChild` the user's. */
export function usePart<T extends Instance>(part: Part<T>, props: PartProps<T>, forwardedRef: unknown): React.Element {
	const child = props.asChild ? getOnlyChild(part.caller, props.children) : undefined;
	const ref = useJoinedRef(child?.ref, forwardedRef, part.ref);
	const theme = useContext(ThemeContext);
	if (child) return renderChild(part, props, child, ref);
	const look = props.unstyled ? undefined : part.look;
	return renderOwn(part, props, typeIs(look, "function") ? look(theme) : look, ref);
}

/** Renders a part that has `asChild`, and returns nothing for one that has not. */
export function useAsChild<T extends Instance>(
	part: Slot<T>,
	props: SlotProps<T>,
	forwardedRef: unknown,
): React.Element | undefined {
	const child = props.asChild ? getOnlyChild(part.caller, props.children) : undefined;
	const ref = useJoinedRef(child?.ref, forwardedRef, part.ref);
	return child && renderChild(part, props, child, ref);
}

import type React from "@rbxts/react";
import type { Theme } from "../../runtime/contexts/theme";
import { withoutOwner } from "../../runtime/react-internals/without-owner";
import { flattenChildren } from "../presence/flatten-children";
import { standingAside } from "./stand-aside";

/** The default appearance of a part. */
export interface Look {
	readonly props: object;
	/** Keyed elements, such as a UICorner. */
	readonly children?: readonly React.Element[];
}

export type ThemedLook = (theme: Theme) => Look;

/** Makes a look once for each theme. */
export function themed(create: ThemedLook): ThemedLook {
	const looks = new WeakMap<Theme, Look>();
	return (theme) => {
		const look = looks.get(theme) ?? withoutOwner(() => create(theme));
		looks.set(theme, look);
		return look;
	};
}

/** Whether an element is a UICorner, a layout or another instance that only changes its parent. */
export function isModifier({ type: className }: React.Element): boolean {
	return typeIs(className, "string") && className.sub(1, 2) === "UI";
}

/** Roblox applies only one modifier of each class, and only one layout of any class. */
function jobOf(element: React.Element): unknown {
	if (!isModifier(element)) return undefined;
	return (element.type as string).find("Layout$")[0] === undefined ? element.type : "layout";
}

/** The children of a look, less the modifiers that the user's children replace. */
export function getDecorations(caller: string, look: Look, children: React.ReactNode): readonly React.Element[] {
	const decorations = look.children ?? [];
	if (children === undefined || decorations.isEmpty()) return decorations;
	const given = flattenChildren(caller, children, false);
	const taken = new Set(given.mapFiltered(({ element }) => jobOf(element) as defined));
	const kept = decorations.filter((decoration) => !taken.has(jobOf(decoration) as defined));
	return given.every(({ element }) => typeIs(element.type, "string")) ? kept : kept.map(standingAside);
}

/** The transparency of a look's background, if it is neither opaque nor clear. */
export function getTranslucency(look: Look | undefined): number | undefined {
	const value = (look?.props as { BackgroundTransparency?: unknown } | undefined)?.BackgroundTransparency;
	return typeIs(value, "number") && value > 0 && value < 1 ? value : undefined;
}

/** A part whose look sizes itself keeps the size that the user gives it, and grows only where that is zero. */
export function getAutomaticSize({ X, Y }: UDim2): Enum.AutomaticSize {
	const [growsX, growsY] = [X, Y].map(({ Scale, Offset }) => Scale === 0 && Offset === 0);
	if (growsX) return growsY ? Enum.AutomaticSize.XY : Enum.AutomaticSize.X;
	return growsY ? Enum.AutomaticSize.Y : Enum.AutomaticSize.None;
}

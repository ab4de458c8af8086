import { Binding, useLayoutEffect } from "@rbxts/react";
import { createSliderThumbResponseRecipe } from "../../recipes/response-recipes";
import { useSettle } from "../parts/use-settle";

const RESPONSE = createSliderThumbResponseRecipe(false);
const SWOLLEN = 1.2;

/** The place and the size of a thumb. It is exactly at `target` while a pointer slides it, and else springs there. */
export function useThumbMotion(
	target: number,
	isSliding: boolean,
	isLit: boolean,
	recipe = RESPONSE,
): { readonly share: Binding<number>; readonly swell: Binding<number> } {
	const [share, moveTo] = useSettle(target, recipe);
	const [swell, swellTo] = useSettle<number>(1, recipe);
	useLayoutEffect(() => moveTo(target, isSliding), [target, isSliding]);
	useLayoutEffect(() => swellTo(isLit ? SWOLLEN : 1), [isLit]);
	return { share, swell };
}

import { Binding, useLayoutEffect } from "@rbxts/react";
import type { Definition } from "../../core/definitions/definition";
import { Snap } from "../../core/definitions/snap";
import { Spring } from "../../core/definitions/spring";
import { useAnimation } from "../../hooks/use-animation";
import { useGroupAnimation } from "../../hooks/use-group-animation";
import { useConstant } from "../../runtime/use-constant";

const SWELL = {
	rest: useAnimation({ swell: Spring({ target: 1, speed: 30 }) }),
	lit: useAnimation({ swell: Spring({ target: 1.2, speed: 40 }) }),
};
const glide = (target: number): Definition<number> => Spring({ target, speed: 35 });

/** The place and the size of a thumb. It is exactly at `target` while a pointer slides it, and else moves there. */
export function useThumbMotion(
	target: number,
	isSliding: boolean,
	isLit: boolean,
	motion = glide,
): { readonly share: Binding<number>; readonly swell: Binding<number> } {
	const states = { move: useAnimation({ share: isSliding ? Snap({ target }) : motion(target) }) };
	const [{ share }, move] = useGroupAnimation(states, { share: target }, { moves: ["share"] });
	const [{ swell }, light] = useGroupAnimation(SWELL, { swell: 1 }, { moves: ["swell"] });
	// The first state is where the values start, and playing it would wake the clock for nothing.
	const played = useConstant(() => ({ target, isLit: false }));
	useLayoutEffect(() => {
		if (target !== played.target) move("move", isSliding);
		if (isLit !== played.isLit) light(isLit ? "lit" : "rest");
		played.target = target;
		played.isLit = isLit;
	}, [target, isLit]);
	return { share, swell };
}

import { useReducer } from "@rbxts/react";

const increment = (count: number): number => count + 1;

/** A function that renders the component again. It never changes. */
export function useRefresh(): () => void {
	const [, refresh] = useReducer(increment, 0);
	return refresh;
}

import { useState } from "@rbxts/react";

/** Creates a value once for the life of the component. */
export function useConstant<T>(create: () => T): T {
	const [value] = useState(create);
	return value;
}

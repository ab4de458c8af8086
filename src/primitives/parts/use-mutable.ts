import { useState } from "@rbxts/react";

const createBox = <T>(): { value?: T } => ({});

/** `useConstant` for a table that is changed in place. `refresh` renders the component again. It costs one hook. */
export function useMutable<T extends object>(create: (refresh: () => void) => T): T {
	const [box, setBox] = useState(createBox<T>);
	return (box.value ??= create(() => setBox({ value: box.value })));
}

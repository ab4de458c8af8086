import React from "@rbxts/react";

interface Internals {
	readonly __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED: {
		readonly ReactCurrentOwner: { current?: object };
	};
}

const { ReactCurrentOwner } = (React as unknown as Internals).__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED;

/**
 * Makes elements that are to be cached beyond the component that is rendering. React notes that component in each new
 * element (in `__DEV__`, or if it is a class), and the cache would then keep its whole tree after the unmount.
 */
export function withoutOwner<T>(create: () => T): T {
	const owner = ReactCurrentOwner.current;
	ReactCurrentOwner.current = undefined;
	// If this throws, React ends the render and clears the owner itself.
	const made = create();
	ReactCurrentOwner.current = owner;
	return made;
}

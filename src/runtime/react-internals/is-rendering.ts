//!optimize 2
import React from "@rbxts/react";
import { setRenderTest } from "../../core/checks/bad-data";

interface Internals {
	readonly __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED: {
		readonly ReactCurrentDispatcher: {
			readonly current?: { readonly useState: unknown; readonly useRef: unknown };
		};
	};
}

const { ReactCurrentDispatcher } = (React as unknown as Internals).__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED;

/**
 * Whether a function component's body is running. React has no public way to ask, and a flag that an effect clears
 * would stick after a render that is never committed. Outside a body, every hook is the same function, which throws.
 */
export function isRendering(): boolean {
	const hooks = ReactCurrentDispatcher.current;
	return hooks !== undefined && hooks.useState !== hooks.useRef;
}

setRenderTest(isRendering);

import React, { Binding } from "@rbxts/react";

interface Internals {
	readonly __subscribeToBinding: <T>(binding: Binding<T>, listener: (value: T) => void) => () => void;
}

/** Calls a listener for each new value of a binding or a ref. Returns a function that unsubscribes. */
export const subscribeToBinding = (React as unknown as Internals).__subscribeToBinding;

/** Gives an instance to a ref of either kind, if there is one. */
export function assignRef(ref: unknown, instance: Instance | undefined): void {
	if (typeIs(ref, "function")) ref(instance);
	else if (ref !== undefined) (ref as { current?: Instance }).current = instance;
}

// Reading a property never gives the value of a style rule, and writing it overrides the rule until it is reset.
// The methods for this are newer than some clients, so each call is protected.

type Properties = Record<string, unknown>;

function readUnwritten(instance: Instance, key: string): unknown {
	return instance.IsPropertyModified(key) ? undefined : instance.GetStyled(key);
}

function reset(instance: Instance, key: string): void {
	instance.ResetPropertyToDefault(key);
}

/** The value that a property shows, and whether that is left to the style rules because nothing has written it. */
export function readStyled(instance: Instance, key: string): LuaTuple<[value: unknown, isUnwritten: boolean]> {
	if (instance.IsA("GuiBase") || instance.IsA("UIBase")) {
		const [succeeded, styled] = pcall(readUnwritten, instance, key);
		if (succeeded && styled !== undefined) return $tuple(styled, true);
	}
	return $tuple((instance as unknown as Properties)[key], false);
}

/** Leaves a property to the style rules again. Where that cannot be done, it writes `value`. */
export function handBack(instance: Instance, key: string, value: unknown): void {
	const [succeeded] = pcall(reset, instance, key);
	if (!succeeded) (instance as unknown as Properties)[key] = value;
}

/** What a written property would show if it were handed back now, or else `fallback`. It keeps its written value. */
export function readBeneath(instance: Instance, key: string, fallback: unknown): unknown {
	const properties = instance as unknown as Properties;
	const written = properties[key];
	handBack(instance, key, fallback);
	const [value] = readStyled(instance, key);
	properties[key] = written;
	return value;
}

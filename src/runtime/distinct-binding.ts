import { Binding, createBinding } from "@rbxts/react";
import { isDeepEqual } from "./is-deep-equal";

/** A binding that tells its listeners only of real changes. */
export class DistinctBinding<T> {
	readonly binding: Binding<T>;
	private readonly write: (value: T) => void;

	constructor(initial: T) {
		[this.binding, this.write] = createBinding(initial);
	}

	holds(value: T): boolean {
		return isDeepEqual(this.binding.getValue(), value);
	}

	set(value: T): void {
		if (!this.holds(value)) this.write(value);
	}
}

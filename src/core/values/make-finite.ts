import { isFinite } from "../checks/errors";
import { codecOf } from "./codecs";

/** A value that animates, with 0 for each component that is not finite. It stands in where there is no last good one. */
export function makeFinite<T>(value: T): T {
	// A rotation of all zeros is no rotation at all.
	if (typeIs(value, "CFrame")) return new CFrame(makeFinite(value.Position)) as T;
	const codec = codecOf(value, "srgb")!;
	return codec.decode(codec.encode(value).map((component) => (isFinite(component) ? component : 0))) as T;
}

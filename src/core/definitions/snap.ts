import { checkOptions, fail } from "../checks/errors";
import { codecOf } from "../values/codecs";
import type { Widen } from "../values/widen";
import { checkValue } from "./check-value";
import { makeDefinition } from "./make-definition";

/** What `Snap` returns. */
export interface SnapDefinition<T = unknown> {
	readonly kind: "snap";
	readonly target: T;
}

const SNAP_OPTIONS = new Set(["target"]);

function buildSnap({ target }: { readonly target: unknown }): SnapDefinition {
	if (codecOf(target)) checkValue("Snap", "target", target);
	return { kind: "snap", target };
}

/** Describes setting a value at once. It takes any type, such as an image id. */
export function Snap<T extends defined>(config: { readonly target: T }): SnapDefinition<Widen<T>> {
	checkOptions("Snap", config, SNAP_OPTIONS, "snap");
	if (config.target === undefined) fail("Snap", "target is missing");
	return makeDefinition("snap", config, buildSnap) as SnapDefinition<Widen<T>>;
}

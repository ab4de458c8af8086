import type { Definition } from "./definitions/definition";

/** Definitions by the name of the value that each animates. */
export type Definitions = ReadonlyMap<string, Definition>;

export interface Step {
	/** Seconds from the start of the cycle. A step has this or `after`. */
	readonly timestamp?: number;
	/** Seconds from the end of the step before. */
	readonly after?: number;
	readonly call?: () => void;
	readonly definitions: Definitions;
}

/** The steps of an `AnimationState`: what that opaque type is inside the library. */
export interface Score {
	readonly steps: readonly Step[];
	/** How many times the steps play, if it loops. */
	readonly cycles?: number;
}

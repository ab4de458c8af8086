import type { Placement } from "./placement";
import type { Point, Rectangle, Rects, Sides } from "./rectangle";

/** A reference that is no instance, such as the pointer or a projected 3D point. */
export interface VirtualElement<Rect extends Rectangle | undefined = Rectangle> {
	/** Its rectangle now, in the space of AbsolutePosition. One that has no place for the moment gives undefined. */
	readonly getBoundingRect: () => Rect;
	/** An instance whose clipping, scale and visibility it shares. */
	readonly contextElement?: GuiObject;
}

/** What a target is placed next to. */
export type Reference = GuiObject | VirtualElement;

/** A reference that may at times have no rectangle, as when it is behind the camera. */
export type ReferenceInput = GuiObject | VirtualElement<Rectangle | undefined>;

/** What to stay inside: the ancestors that clip, some instances, or a rectangle. */
export type Boundary = "clippingAncestors" | GuiBase2d | readonly GuiBase2d[] | Rectangle;

/**
 * The outermost limit. "viewport" is the screen less the top bar, notches and keyboard, "screen" is all that can be
 * drawn on, and "layer" is the ScreenGui's own rectangle. In any other kind of layer all three mean the layer.
 */
export type RootBoundary = "viewport" | "screen" | "layer" | Rectangle;

export type ElementContext = "reference" | "target";

/** How middleware measures, whether there are instances or only rectangles. Results are in the target's units. */
export interface Space {
	/** An overflow smaller than this is an error of measurement. */
	readonly tolerance: number;
	/** Whether this run only asks if anything would change, so that it must have no effects. */
	readonly isDryRun: boolean;
	readonly getRects: () => Rects;
	readonly getClip: (of: ElementContext, boundary?: Boundary, rootBoundary?: RootBoundary) => Sides;
}

/** One placement that `flip` or `autoPlacement` tried. */
export interface Attempt {
	readonly placement: Placement;
	readonly overflows: readonly number[];
}

/** What each middleware found, under its name. */
export interface MiddlewareData {
	readonly [name: string]: Readonly<Record<string, unknown>> | undefined;
	/** `x` or `y` is where the arrow starts along the target's edge. `centerOffset` is how far it points amiss. */
	readonly arrow?: {
		readonly x?: number;
		readonly y?: number;
		readonly centerOffset?: number;
		readonly alignmentOffset?: number;
	};
	readonly autoPlacement?: { readonly index?: number; readonly overflows?: readonly Attempt[] };
	readonly flip?: { readonly index?: number; readonly overflows?: readonly Attempt[] };
	readonly hide?: {
		readonly referenceHidden?: boolean;
		readonly referenceHiddenOffsets?: Sides;
		readonly escaped?: boolean;
		readonly escapedOffsets?: Sides;
	};
	readonly offset?: { readonly x: number; readonly y: number; readonly placement: Placement };
	readonly shift?: {
		readonly x: number;
		readonly y: number;
		readonly enabled: { readonly x: boolean; readonly y: boolean };
	};
	readonly size?: { readonly availableWidth: number; readonly availableHeight: number };
}

/** What a middleware is given. `x` and `y` are the target's top-left corner so far. */
export interface MiddlewareState extends Point {
	readonly placement: Placement;
	readonly initialPlacement: Placement;
	readonly rects: Rects;
	readonly data: MiddlewareData;
	readonly rtl: boolean;
	/** Absent under `compute`. */
	readonly elements?: { readonly reference: Reference; readonly target: GuiObject };
	/** For the library's own use. @hidden */
	readonly space: Space;
}

/** What a middleware changes. */
export interface MiddlewareResult extends Partial<Point> {
	/** Merged into the data under the middleware's name. */
	readonly data?: object;
	/**
	 * Runs the list again from its start. `true` keeps the coordinates. A table works them out afresh, for another
	 * placement or other rectangles; `rects: true` measures again.
	 */
	readonly reset?: boolean | { readonly placement?: Placement; readonly rects?: true | Rects };
}

/** One step of a placement. */
export interface Middleware {
	readonly name: string;
	readonly fn: (state: MiddlewareState) => MiddlewareResult | undefined;
}

/** A value, or a function of the state that gives it. */
export type Derivable<T> = T | ((state: MiddlewareState) => T);

/** The value of a `Derivable` for some state. */
export function read<T>(derivable: Derivable<T>, state: MiddlewareState): T {
	return typeIs(derivable, "function") ? (derivable as (state: MiddlewareState) => T)(state) : (derivable as T);
}

import type { Sides } from "../../floating/rectangle";

/** Pixels that an object may draw outside its rectangle, with a stroke, a shadow or its text. */
const OVERDRAW = 32;

const UNCLIPPED: Sides = { left: -math.huge, top: -math.huge, right: math.huge, bottom: math.huge };

/**
 * Makes a test of whether a GuiObject inside `root` can be seen: it is not hidden, clipped or scrolled away by anything
 * in `root`. The test remembers what it has measured, so it is good for one frame.
 */
export function createViewTest(root: GuiObject): (object: GuiObject) => boolean {
	/** For each parent, the edges that its children show within, or false if they are hidden. */
	const windows = new Map<Instance, Sides | false>([[root, root.Visible && UNCLIPPED]]);

	function measureWindow(parent: Instance): Sides | false {
		const outer = getWindow(parent.Parent);
		if (parent.IsA("LayerCollector")) return UNCLIPPED;
		if (!outer || !parent.IsA("GuiObject")) return outer;
		if (!parent.Visible) return false;
		if (!parent.ClipsDescendants || parent.AbsoluteRotation !== 0) return outer;
		const { AbsolutePosition: corner, AbsoluteSize: size } = parent;
		return {
			left: math.max(outer.left, corner.X - OVERDRAW),
			top: math.max(outer.top, corner.Y - OVERDRAW),
			right: math.min(outer.right, corner.X + size.X + OVERDRAW),
			bottom: math.min(outer.bottom, corner.Y + size.Y + OVERDRAW),
		};
	}

	function getWindow(parent: Instance | undefined): Sides | false {
		if (parent === undefined) return false;
		const window = windows.get(parent) ?? measureWindow(parent);
		windows.set(parent, window);
		return window;
	}

	function overlaps(object: GuiObject, { left, top, right, bottom }: Sides): boolean {
		const { X, Y } = object.AbsolutePosition;
		if (X > right || Y > bottom) return false;
		const size = object.AbsoluteSize;
		return X + size.X >= left && Y + size.Y >= top;
	}

	return (object) => {
		const window = getWindow(object.Parent);
		if (!window) return false;
		// Roblox does not clip what is rotated.
		return (window === UNCLIPPED || overlaps(object, window) || object.AbsoluteRotation !== 0) && object.Visible;
	};
}

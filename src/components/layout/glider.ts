import { Spring, SpringDefinition } from "../../core/definitions/spring";
import { MovingOffset } from "../../runtime/moving-offset";
import { PlaceWatch, watchPlace } from "./watch-place";

/**
 * Keeps the content of a slot where it was when a layout moves the slot, and springs it after. It shifts the content
 * by opposite paddings that add up to zero: a shifted Position would stretch a slot that sizes itself.
 */
export class Glider {
	public readonly offset = new MovingOffset(Vector2.zero, (offset) => this.draw(offset));
	public spring: SpringDefinition<Vector2> = Spring({ target: Vector2.zero });
	public watch?: PlaceWatch;
	/** Set while the offset is someone else's to write. It hears of the slot's moves in place of the spring. */
	private onHeldMove?: () => void;
	private rest = Vector2.zero;
	private padding?: UIPadding;
	private x = 0;
	private y = 0;

	/** The ref of the slot's UIPadding. */
	public readonly attach = (padding: UIPadding | undefined): void => {
		this.padding = padding;
	};

	/** Absent if the game has destroyed it. */
	public getSlot(): GuiObject | undefined {
		return this.padding?.Parent as GuiObject | undefined;
	}

	/** Returns a function that stops it. */
	public start(): () => void {
		const slot = this.getSlot();
		const watch =
			slot &&
			watchPlace(slot, (by) => {
				if (this.onHeldMove) this.onHeldMove();
				else this.offset.play({ ...this.spring, target: this.rest, start: this.offset.get().sub(by) });
			});
		this.watch = watch;
		return () => watch?.stop();
	}

	/** Stops the glide where it is, and leaves the offset to the caller until `restAt`. */
	public hold(onMove: () => void): void {
		this.watch?.flush();
		this.offset.plays.stop();
		this.onHeldMove = onMove;
	}

	/** Ends any hold, and springs the content to rest at an offset from its slot. */
	public restAt(rest: Vector2): void {
		// A move that the holder has allowed for must not be taken for a new one.
		if (this.onHeldMove) this.watch?.flush();
		this.onHeldMove = undefined;
		this.rest = rest;
		this.offset.play({ ...this.spring, target: rest });
	}

	private draw({ X, Y }: Vector2): void {
		const { padding } = this;
		if (padding === undefined) return;
		const [x, y] = [math.round(X), math.round(Y)];
		if (x !== this.x) {
			this.x = x;
			padding.PaddingLeft = new UDim(0, x);
			padding.PaddingRight = new UDim(0, -x);
		}
		if (y !== this.y) {
			this.y = y;
			padding.PaddingTop = new UDim(0, y);
			padding.PaddingBottom = new UDim(0, -y);
		}
	}
}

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
	private padding?: UIPadding;
	private x = 0;
	private y = 0;

	/** The ref of the slot's UIPadding. */
	public readonly attach = (padding: UIPadding | undefined): void => {
		this.padding = padding;
	};

	/** Returns a function that stops it. */
	public start(): () => void {
		// The game may have destroyed the slot already.
		const slot = this.padding?.Parent as GuiObject | undefined;
		const watch =
			slot &&
			watchPlace(slot, (by) => {
				this.offset.play({ ...this.spring, start: this.offset.get().sub(by) });
			});
		this.watch = watch;
		return () => watch?.stop();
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

import { UserInputService } from "@rbxts/services";
import { isShown } from "../floating/instances/elements";
import { disconnector } from "./connections";
import { canHover } from "./devices";
import { isOnScreen } from "./hit-test";
import { connectInterruptions } from "./interruptions";
import { isMouseCovered, LayerEntry, watchLayers } from "./layer-stack";

/** Whether the mouse is on an object, with no layer in between. It has connections only from `enter` to `leave`. */
export class Hover {
	public isHovered = false;
	/** Until the mouse moves on it again. */
	private isInterrupted = false;
	private disconnect?: () => void;

	public constructor(
		private readonly object: GuiObject,
		private readonly layer: LayerEntry | undefined,
		private readonly onChange: (isHovered: boolean) => void,
	) {}

	/** Says that the mouse has come onto the object, or has moved on it. */
	public enter(): void {
		this.disconnect ??= this.connect();
		this.isInterrupted = !canHover();
		this.update();
	}

	public leave(): void {
		this.stop();
		this.update();
	}

	/** Like `leave`, with no `onChange`. */
	public stop(): void {
		this.disconnect?.();
		this.disconnect = undefined;
	}

	private connect(): () => void {
		const { object } = this;
		const interrupt = (): void => {
			this.isInterrupted = true;
			this.update();
		};
		const unwatch = watchLayers(() => this.isHovered && this.update());
		const disconnect = disconnector([
			object.MouseMoved.Connect(() => this.enter()),
			object.MouseLeave.Connect(() => this.leave()),
			UserInputService.LastInputTypeChanged.Connect(() => canHover() || interrupt()),
			...connectInterruptions(object, interrupt),
		]);
		return () => {
			unwatch();
			disconnect();
		};
	}

	private update(): void {
		const { object } = this;
		const isUnder = this.disconnect !== undefined && !this.isInterrupted && isShown(object);
		const isHovered = isUnder && !(isOnScreen(object) && isMouseCovered(this.layer));
		if (isHovered === this.isHovered) return;
		this.isHovered = isHovered;
		this.onChange(isHovered);
	}
}

import { GuiService } from "@rbxts/services";
import { ACCEPT_KEYS, isPointerPress } from "./devices";
import { watchSelected } from "./focus/watch-selected";
import { Hover } from "./hover";
import type { LayerEntry } from "./layer-stack";
import { followPress } from "./press";

export type TrackedState = "idle" | "hover" | "selected" | "pressed";

const { MouseMovement } = Enum.UserInputType;

/** Follows what the player does to one object. While that is nothing, it has one connection. */
export class InteractionTracker {
	private hover?: Hover;
	private stopPress?: () => void;
	/** Whether a press is held, and its pointer is on the object. */
	private isPressed = false;
	private state: TrackedState = "idle";
	private readonly began: RBXScriptConnection;
	private readonly unwatch: () => void;

	/** @param onChange Called when the state changes. It starts as "idle". */
	public constructor(
		private readonly object: GuiObject,
		private readonly layer: LayerEntry | undefined,
		private readonly onChange: (state: TrackedState) => void,
	) {
		this.began = object.InputBegan.Connect((input) => this.begin(input));
		this.unwatch = watchSelected(object, () => this.update());
		if (object.GuiState === Enum.GuiState.Hover) this.enter();
		this.update();
	}

	public stop(): void {
		this.began.Disconnect();
		this.unwatch();
		this.hover?.stop();
		this.stopPress?.();
	}

	private enter(input?: InputObject): void {
		(this.hover ??= new Hover(this.object, this.layer, () => this.update())).enter(input);
	}

	private begin(input: InputObject): void {
		if (input.UserInputType === MouseMovement) return this.enter(input);
		// Under deferred signals a press may be over by now.
		if (this.stopPress || input.UserInputState !== Enum.UserInputState.Begin) return;
		const isAccept = ACCEPT_KEYS.has(input.KeyCode) && GuiService.SelectedObject === this.object;
		if (!isAccept && !isPointerPress(input)) return;
		this.stopPress = followPress(input, this.object, {
			onCross: (isInside) => this.setPressed(isInside),
			onEnd: () => {
				this.stopPress?.();
				this.stopPress = undefined;
				this.setPressed(false);
			},
		});
		this.setPressed(true);
	}

	private setPressed(isPressed: boolean): void {
		this.isPressed = isPressed;
		this.update();
	}

	private getState(): TrackedState {
		if (this.isPressed) return "pressed";
		if (GuiService.SelectedObject === this.object) return "selected";
		return this.hover?.isHovered ? "hover" : "idle";
	}

	private update(): void {
		const state = this.getState();
		if (state === this.state) return;
		this.state = state;
		this.onChange(state);
	}
}

import { GuiService, UserInputService } from "@rbxts/services";
import { getLineage, isShown } from "../../floating/instances/elements";
import { isMouseCovered, LayerEntry, watchLayers } from "../../input/layer-stack";

export type TrackedState = "idle" | "hover" | "selected" | "pressed";

const { MouseButton1, Touch } = Enum.UserInputType;
/** The keys that activate the selected button. */
export const ACCEPT_KEYS = new Set<Enum.KeyCode>([Enum.KeyCode.ButtonA, Enum.KeyCode.Return]);

/** A finger leaves a hover behind it, and so does a mouse that was put down for a gamepad. */
function canHover(): boolean {
	const device = UserInputService.GetLastInputType();
	return device !== Touch && device.Name.find("^Gamepad")[0] === undefined;
}

/** A finger keeps one InputObject. A button or a key may get a new one for its release. */
function isRelease(input: InputObject, press: InputObject): boolean {
	const { UserInputState: state, UserInputType: device, KeyCode: key } = input;
	if (state !== Enum.UserInputState.End && state !== Enum.UserInputState.Cancel) return false;
	return device === Touch ? input === press : device === press.UserInputType && key === press.KeyCode;
}

/** Follows what the player does to one object. It listens beyond the object only during a hover or a press. */
export class InteractionTracker {
	private isHovered = false;
	private press?: InputObject;
	/** Whether the pointer that holds the press is off the object. */
	private hasLeft = false;
	private state?: TrackedState;
	private readonly connections: RBXScriptConnection[];
	private unguard?: () => void;

	public constructor(
		private readonly object: GuiObject,
		private readonly layer: LayerEntry | undefined,
		private readonly onChange: (state: TrackedState) => void,
	) {
		this.connections = [
			object.GetPropertyChangedSignal("GuiState").Connect(() => this.readHover()),
			object.MouseMoved.Connect(() => this.readHover()),
			object.InputBegan.Connect((input) => this.begin(input)),
			object.SelectionGained.Connect(() => this.update()),
			object.SelectionLost.Connect(() => (this.isKeyHeld() ? this.release() : this.update())),
		];
		this.readHover();
	}

	public stop(): void {
		for (const connection of this.connections) connection.Disconnect();
		this.unguard?.();
	}

	private isKeyHeld(): boolean {
		return this.press !== undefined && ACCEPT_KEYS.has(this.press.KeyCode);
	}

	private readHover(): void {
		const state = this.object.GuiState;
		const isUnder = state === Enum.GuiState.Hover || state === Enum.GuiState.Press;
		this.isHovered = isUnder && canHover() && isShown(this.object) && !isMouseCovered(this.layer);
		this.update();
	}

	private begin(input: InputObject): void {
		// A finger that slides in begins here too, and under deferred signals a press may be over by now.
		if (this.press !== undefined || input.UserInputState !== Enum.UserInputState.Begin) return;
		const isPointer = input.UserInputType === MouseButton1 || input.UserInputType === Touch;
		if (!isPointer && !(ACCEPT_KEYS.has(input.KeyCode) && GuiService.SelectedObject === this.object)) return;
		this.press = input;
		this.hasLeft = false;
		this.update();
	}

	private cross(hasLeft: boolean): void {
		if (this.isKeyHeld()) return;
		this.hasLeft = hasLeft;
		// In a plugin widget, where a Studio story may be, nothing reports a release elsewhere.
		const isOver =
			this.press?.UserInputType === MouseButton1 && !UserInputService.IsMouseButtonPressed(MouseButton1);
		if (isOver) this.release();
		else this.update();
	}

	private release(): void {
		this.press = undefined;
		this.update();
	}

	private reset(): void {
		this.isHovered = false;
		this.release();
	}

	/** Connects to all that can end a hover or a press, and returns a function that undoes it. */
	private guard(): () => void {
		const { object } = this;
		const onEnded = (input: InputObject): void =>
			this.press && isRelease(input, this.press) ? this.release() : undefined;
		const onScrolled = (): void => (this.press?.UserInputType === Touch ? this.release() : undefined);
		const guards = [
			object.MouseEnter.Connect(() => this.cross(false)),
			object.MouseLeave.Connect(() => this.cross(true)),
			object.InputEnded.Connect(onEnded),
			UserInputService.InputEnded.Connect(onEnded),
			UserInputService.LastInputTypeChanged.Connect(() => this.readHover()),
		];

		const resets: RBXScriptSignal[] = [
			object.AncestryChanged,
			GuiService.MenuOpened,
			UserInputService.WindowFocusReleased,
		];
		for (const each of getLineage(object)) {
			if (each.IsA("LayerCollector")) resets.push(each.GetPropertyChangedSignal("Enabled"));
			if (!each.IsA("GuiObject")) continue;
			resets.push(each.GetPropertyChangedSignal("Visible"), each.GetPropertyChangedSignal("Interactable"));
			if (each.IsA("ScrollingFrame"))
				guards.push(each.GetPropertyChangedSignal("CanvasPosition").Connect(onScrolled));
		}
		for (const signal of resets) guards.push(signal.Connect(() => this.reset()));
		const unwatch = watchLayers(() => this.isHovered && this.readHover());
		return () => {
			unwatch();
			for (const connection of guards) connection.Disconnect();
		};
	}

	private getState(): TrackedState {
		if (this.press !== undefined && !this.hasLeft) return "pressed";
		if (GuiService.SelectedObject === this.object) return "selected";
		return this.isHovered ? "hover" : "idle";
	}

	private update(): void {
		if (this.isHovered || this.press !== undefined) {
			this.unguard ??= this.guard();
		} else {
			this.unguard?.();
			this.unguard = undefined;
		}
		const state = this.getState();
		if (state === this.state) return;
		this.state = state;
		this.onChange(state);
	}
}

import { UserInputService } from "@rbxts/services";
import { ACCEPT_KEYS, isPointerPress, usesPointer } from "../../input/devices";
import { watchDisabled } from "../../input/disabled-input";
import { watchSelected } from "../../input/focus/watch-selected";
import { Hover } from "../../input/hover";
import type { LayerEntry } from "../../input/layer-stack";
import { followLongPress } from "../../input/long-press";
import { areTooltipsHidden } from "../../input/pointer";
import type { TriggerEntry, TriggerSet } from "./trigger-set";

const { MouseButton1, MouseButton2, MouseMovement, Touch } = Enum.UserInputType;

/** Shows a tooltip for a hover, the selection or a long press on one trigger, even a disabled one. */
export class TriggerTracker {
	private hover?: Hover;
	private timer?: thread;
	private stopLongPress?: () => void;
	private stopDisabled?: () => void;
	/** Connected while it shows for the selection, to close it if the player takes up the mouse. */
	private deviceChanged?: RBXScriptConnection;
	private readonly began: RBXScriptConnection;
	private readonly toggled: RBXScriptConnection;
	private readonly unwatch: () => void;
	private readonly trigger: GuiObject;

	public constructor(
		private readonly entry: TriggerEntry,
		private readonly layer: LayerEntry | undefined,
		private readonly triggers: TriggerSet,
	) {
		const trigger = (this.trigger = entry.instance);
		this.began = trigger.InputBegan.Connect((input) => this.begin(input));
		this.toggled = trigger.GetPropertyChangedSignal("Interactable").Connect(() => this.syncDisabled());
		this.unwatch = watchSelected(trigger, (isSelected) => this.onSelected(isSelected));
		this.syncDisabled();
	}

	public stop(): void {
		this.cancel();
		this.began.Disconnect();
		this.toggled.Disconnect();
		this.unwatch();
		this.hover?.stop();
		this.stopLongPress?.();
		this.stopDisabled?.();
	}

	private begin(input: InputObject): void {
		const device = input.UserInputType;
		if (device === MouseMovement) this.enter(input);
		else if (device === Touch && isPointerPress(input)) this.waitForLongPress(input);
		else if (device === MouseButton1 || device === MouseButton2 || ACCEPT_KEYS.has(input.KeyCode)) this.hide();
	}

	private enter(input: InputObject): void {
		(this.hover ??= new Hover(this.trigger, this.layer, (isHovered) => this.onHover(isHovered))).enter(input);
	}

	private onHover(isHovered: boolean): void {
		if (!isHovered) return this.deviceChanged ? undefined : this.leave();
		const delay = this.triggers.host.getDelay();
		this.cancel();
		const show = (): void => {
			this.timer = undefined;
			if (!areTooltipsHidden()) this.triggers.show(this.entry);
		};
		if (delay === 0) show();
		else this.timer = task.delay(delay, show);
	}

	private onSelected(isSelected: boolean): void {
		if (!isSelected) return this.leave();
		// Closing a dialog with the mouse restores the selection too, which should show no tooltip.
		if (usesPointer()) return;
		this.cancel();
		this.deviceChanged = UserInputService.LastInputTypeChanged.Connect(() => usesPointer() && this.hide());
		this.triggers.show(this.entry);
	}

	private waitForLongPress(finger: InputObject): void {
		this.stopLongPress ??= followLongPress(finger, this.trigger, {
			object: this.trigger,
			onStart: () => this.triggers.show(this.entry),
			onMove: (point) => this.triggers.slideTo(point),
			onEnd: () => {
				this.stopLongPress = undefined;
				this.hide();
			},
		});
	}

	private syncDisabled(): void {
		if (this.stopDisabled) {
			this.stopDisabled();
			this.hover?.leave();
		}
		this.stopDisabled = undefined;
		if (this.trigger.Interactable) return;
		this.stopDisabled = watchDisabled(this.trigger, this.layer, {
			// A button is also not Interactable while it is dragged, which is no hover.
			onMouse: (isOn, input) =>
				isOn && !UserInputService.IsMouseButtonPressed(MouseButton1) ? this.enter(input) : this.hover?.leave(),
			onPress: (input) => input.UserInputType === Touch && this.waitForLongPress(input),
		});
	}

	private hide(): void {
		this.cancel();
		this.triggers.hide(this.entry);
	}

	private leave(): void {
		this.cancel();
		this.triggers.leave(this.entry);
	}

	private cancel(): void {
		if (this.timer) task.cancel(this.timer);
		this.deviceChanged?.Disconnect();
		this.timer = this.deviceChanged = undefined;
	}
}

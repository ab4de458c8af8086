import { GuiService, UserInputService } from "@rbxts/services";
import { player, step } from "../support";

export type Device = "mouse" | "finger" | "gamepad";
export const DEVICES: readonly Device[] = ["mouse", "finger", "gamepad"];

const MAX_TRIES = 80;

const centreOf = (object: GuiObject) => object.AbsolutePosition.add(object.AbsoluteSize.div(2));
const boxOf = (object: GuiObject) =>
	new Rect(object.AbsolutePosition, object.AbsolutePosition.add(object.AbsoluteSize));

/** Where an object may be seen: the safe area above the keyboard, less what its ancestors clip. */
export function viewOf(object: GuiObject) {
	let { Min, Max } = GuiService.GetInsetArea(Enum.ScreenInsets.CoreUISafeInsets);
	if (UserInputService.OnScreenKeyboardVisible) {
		const top = GuiService.GetInsetArea(Enum.ScreenInsets.None).Max.Y - UserInputService.OnScreenKeyboardSize.Y;
		Max = Max.Min(new Vector2(Max.X, top));
	}
	const above = (each: Instance) => each.FindFirstAncestorWhichIsA("GuiObject");
	for (let each = above(object); each; each = above(each)) {
		if (each.ClipsDescendants) [Min, Max] = [Min.Max(boxOf(each).Min), Max.Min(boxOf(each).Max)];
	}
	return { Min, Max };
}

/** Whether all of an object is in view, to within a pixel. Along an axis where it cannot be, it must fill the view. */
export function isInView(object: GuiObject) {
	const [view, box] = [viewOf(object), boxOf(object)];
	return (["X", "Y"] as const).every((axis) => {
		const seen = math.min(view.Max[axis], box.Max[axis]) - math.max(view.Min[axis], box.Min[axis]);
		return seen > 0 && seen >= math.min(object.AbsoluteSize[axis], view.Max[axis] - view.Min[axis]) - 1;
	});
}

/** How far an object's centre is from the middle of the view, along each axis where it is out of view. */
function missOf(object: GuiObject) {
	const [{ Min, Max }, centre] = [viewOf(object), centreOf(object)];
	const miss = (axis: "X" | "Y") =>
		centre[axis] > Min[axis] + 1 && centre[axis] < Max[axis] - 1 ? 0 : centre[axis] - (Min[axis] + Max[axis]) / 2;
	return new Vector2(miss("X"), miss("Y"));
}

/** Turns the wheel, or drags a finger, in the middle of the view until an object's centre shows. */
export function scrollTo(object: GuiObject, device: "mouse" | "finger") {
	for (const _ of $range(1, MAX_TRIES)) {
		const miss = missOf(object);
		if (miss === Vector2.zero) return true;
		const { Min, Max } = viewOf(object);
		const from = Min.Lerp(Max, 0.5);
		if (device === "mouse") player.wheel(-math.sign(miss.X === 0 ? miss.Y : miss.X), from);
		else {
			const along = miss.Y === 0 ? new Vector2(-miss.X, 0) : new Vector2(0, -miss.Y);
			const start = from.add(along.Unit.mul(25));
			player.touch(from);
			player.slide(start);
			player.slide(start.add(along.Unit.mul(math.min(along.Magnitude, 400))));
			// A finger that rests before it lifts leaves no coast.
			for (const _ of $range(1, 6)) step(0.05);
			player.lift();
		}
		step(0.5);
	}
	return false;
}

/** Presses the D-pad toward an object until it is selected. Fails if the selection is ever out of view. */
export function navigateTo(object: GuiObject) {
	player.pickUp("gamepad");
	step();
	for (const _ of $range(1, MAX_TRIES)) {
		const selected = GuiService.SelectedObject;
		if (selected === undefined || !isInView(selected)) return false;
		if (selected === object) return true;
		const { X, Y } = centreOf(object).sub(centreOf(selected));
		const isInRow = math.abs(Y) < selected.AbsoluteSize.Y / 2;
		player.push(isInRow ? (X > 0 ? "DPadRight" : "DPadLeft") : Y > 0 ? "DPadDown" : "DPadUp");
		step();
	}
	return false;
}

/** Brings a button into view as a player would, and presses it. Returns whether it was activated. */
export function reach(button: GuiButton, device: Device) {
	if (!(device === "gamepad" ? navigateTo(button) : scrollTo(button, device))) return false;
	let wasActivated = false;
	const connection = button.Activated.Connect(() => (wasActivated = true));
	if (device === "gamepad") player.push("ButtonA");
	else player[device === "mouse" ? "click" : "tap"](button);
	connection.Disconnect();
	return wasActivated;
}

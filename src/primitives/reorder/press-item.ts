import { getWindowRect, isInside } from "../../floating/instances/coordinates";
import { getLineage } from "../../floating/instances/elements";
import { getScale } from "../../floating/instances/scale";
import { pointOf } from "../../input/devices";
import { DragGesture, DragListener } from "../../input/drag-gesture";
import { contains } from "../../input/hit-test";
import { followLongPress } from "../../input/long-press";
import type { GestureKind, Pointer } from "../../input/pointer";
import { isOnScrollBar, SCROLL_START } from "../../input/scrolling";
import type { GroupState } from "./group-state";
import { Hold } from "./hold";
import { findHoldable } from "./holdable";
import type { ItemState } from "./item-state";
import { PointerFollower } from "./pointer-follower";

/** Seconds that a finger rests in a list to pick up. It is less than a tooltip or a context menu waits. */
const PICK_UP_TIME = 0.35;
/** Pixels on screen that a finger moves after that before it drags, and so ends any other long press. */
const TREMBLE = 4;

/** A gliding item is drawn away from its frame, which is what hears the press. */
function findDrawnAt(group: GroupState, heard: ItemState, point: Vector2): ItemState | undefined {
	const isDrawnThere = ({ frame, glider }: ItemState): boolean =>
		frame?.Visible === true && contains(frame, point.sub(glider.offset.get().mul(getScale(frame))));
	return isDrawnThere(heard) ? heard : [...group.items].find(isDrawnThere);
}

function isOnAnyBar(frame: GuiObject, around: readonly ScrollingFrame[], point: Vector2): boolean {
	const isOnBar = (list: ScrollingFrame): boolean => contains(list, point) && !isInside(getWindowRect(list), point);
	return around.some(isOnBar) || isOnScrollBar(frame, point);
}

/** Follows a press on an item's frame, or on a button in it, which may come to pick the item up. */
export function pressItem(group: GroupState, heard: ItemState, press: InputObject, pressed: GuiObject): void {
	if (pressed !== heard.frame && findHoldable(pressed)?.item !== heard) return;
	const item = pressed === heard.frame ? findDrawnAt(group, heard, pointOf(press)) : heard;
	const frame = item?.frame;
	if (item === undefined || frame === undefined || item.cancelPress || !group.canHold(item)) return;
	// Read before a finger's drag turns their scrolling off.
	const lists = getLineage(frame).filter(
		(each): each is ScrollingFrame => each.IsA("ScrollingFrame") && each.ScrollingEnabled,
	);
	if (press.UserInputType !== Enum.UserInputType.Touch && isOnAnyBar(frame, lists, pointOf(press))) return;
	if (group.hold?.isByKey) group.hold.finish("put-back");
	if (group.hold) return;

	let held: { readonly hold: Hold; readonly follower: PointerFollower } | undefined;
	const stop = (): void => {
		item.cancelPress = undefined;
		stopWaiting?.();
		gesture.stop();
	};
	const getOwnerKind = (): GestureKind | "scroll" | undefined => {
		const { owner } = gesture.pointer;
		return owner === "scroll" ? owner : owner?.kind;
	};
	const pickUp = (from: Vector2): boolean =>
		Hold.begin(group, item, false, (hold) => {
			held = { hold, follower: new PointerFollower(hold, from, lists) };
			hold.expectsLayer = () => getOwnerKind() === "long-press";
			// After ButtonB the press is kept until its release, which must not activate a button.
			hold.cleanUps.push(() => (held = undefined));
		});

	const listener: Writable<DragListener> = {
		object: frame,
		// They would name the slot under the mouse, whose item is gliding away.
		hidesTooltips: true,
		onStart: (from) => stopWaiting === undefined && pickUp(from),
		onMove: (point) => held?.follower.moveTo(point),
		onEnd: (isReleased) => {
			stop();
			if (isReleased) held?.follower.chooseAgain();
			held?.hold.finish(isReleased ? "drop" : "put-back");
		},
	};
	const gesture = new DragGesture(press, pressed, listener);
	item.cancelPress = stop;

	const onLongPress = (pointer: Pointer): void => {
		stopWaiting!();
		// Another drag may have started at the press, before this one had joined.
		if (getOwnerKind() === "drag" || !pickUp(pointer.point)) return stop();
		if (item.cancelPress !== stop) return;
		held?.follower.lift();
		pointer.reserve(gesture);
		listener.threshold = math.min(pointer.point.sub(pointer.start).Magnitude + TREMBLE, SCROLL_START);
	};
	// A finger that would scroll a list picks up only by a long press.
	const longPress = { object: frame, seconds: PICK_UP_TIME, claims: false, onStart: onLongPress, onEnd: stop };
	const stopWaiting: (() => void) | undefined = gesture.pointer.list && followLongPress(press, pressed, longPress);
	if (stopWaiting) listener.threshold = math.huge;
}

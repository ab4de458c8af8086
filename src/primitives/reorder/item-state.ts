import { keepOnTop } from "../../components/layers/global-order";
import { Glider } from "../../components/layout/glider";
import { getLayerElement } from "../../floating/instances/elements";
import { keepReachable, Reach } from "../../input/focus/keep-reachable";

/** Above any ZIndex that a game is likely to use. An item that is still landing has one less than the one that is held. */
const HELD_Z_INDEX = 1_000_000;

/** How far from its slot an item rests after keys or a long press pick it up, to show that it is held. */
export const LIFT = new Vector2(6, -6);

/** What an item was last rendered with. */
export interface ItemSettings {
	readonly value: defined;
	/** False for one that is disabled, or on its way out of a DynamicList. */
	readonly canHold: boolean;
	readonly isLeaving: boolean;
	/** Whether its LayoutOrder is the group's to write. */
	readonly takesOrder: boolean;
	readonly selectable?: boolean;
	readonly getZIndex: () => number;
	readonly onHeldChange?: (isHeld: boolean) => void;
}

/** One item, outside React. It writes the properties of its frame that a hold changes, so that nothing renders. */
export class ItemState {
	public readonly glider = new Glider();
	/** Set by the item's first effect. */
	public settings!: ItemSettings;
	public frame?: GuiObject;
	/** Gives up a press that has yet to pick the item up. */
	public cancelPress?: () => void;
	private isHeld = false;
	/** Present while its Selectable follows what is in it. */
	private reach?: Reach;
	/** Present while it is drawn above its siblings. */
	private stopOnTop?: () => void;

	/** Writes again what React may just have written over. */
	public refresh(): void {
		const { frame, settings } = this;
		if (frame === undefined) return;
		if (this.stopOnTop) frame.ZIndex = this.isHeld ? HELD_Z_INDEX : HELD_Z_INDEX - 1;
		const isAutomatic = !this.isHeld && settings.canHold && settings.selectable === undefined;
		if (!isAutomatic) this.stopReach();
		else if (this.reach) this.reach.sync();
		else this.reach = keepReachable(frame);
		// Keys that hold it keep the selection on its frame.
		if (!isAutomatic && !this.isHeld) frame.Selectable = settings.selectable ?? false;
	}

	public unmount(): void {
		this.stopReach();
		this.frame = undefined;
	}

	public pickUp(frame: GuiObject): void {
		this.isHeld = true;
		this.stopOnTop ??= keepOnTop(getLayerElement(frame)!, frame);
		this.refresh();
	}

	/** Springs it into its slot. It stays above its siblings until it is there. */
	public putDown(): void {
		this.isHeld = false;
		this.refresh();
		this.glider.restAt(Vector2.zero);
		this.lowerAtRest();
	}

	private stopReach(): void {
		this.reach?.stop();
		this.reach = undefined;
	}

	private lowerAtRest(): void {
		const { timeline } = this.glider.offset.plays;
		const { play } = timeline;
		if (play === undefined || timeline.closed) return this.lower();
		play.onEnd(() => {
			if (this.isHeld) return;
			if (timeline.play === play) this.lower();
			else this.lowerAtRest();
		});
	}

	private lower(): void {
		this.stopOnTop?.();
		this.stopOnTop = undefined;
		if (this.frame) this.frame.ZIndex = this.settings.getZIndex();
	}
}

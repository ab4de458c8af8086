import { isOnShownPart } from "../../input/hit-test";

/** Seconds for which a tooltip with several triggers stays open after leaving one, to cross the gap to the next. */
const LINGER = 0.1;

/** One mounted Trigger. */
export interface TriggerEntry {
	readonly instance: GuiObject;
	payload?: unknown;
}

/** What the triggers need of their Root. */
export interface TriggerHost {
	readonly setOpen: (open: boolean) => void;
	/** Called when the active trigger or its payload changes. */
	readonly onChange: () => void;
	/** The seconds that a hover which began now would have to last. */
	readonly getDelay: () => number;
}

/** The triggers of one Root. It lives outside React, so that no Trigger renders when the tooltip opens or moves. */
export class TriggerSet {
	/** The one that the tooltip is about: the first to mount, until another is used. */
	public active?: TriggerEntry;
	/** The one whose input opened the tooltip. A long press can slide from it to make another active. */
	private opener?: TriggerEntry;
	private readonly entries = new Set<TriggerEntry>();
	private hasHadSeveral = false;
	private isStopped = false;
	private closing?: thread;

	public constructor(public readonly host: TriggerHost) {}

	/** The body of the Root's layout effect. */
	public mount(): () => void {
		this.isStopped = false;
		return () => {
			this.isStopped = true;
			this.cancelClosing();
		};
	}

	public add(entry: TriggerEntry): void {
		this.hasHadSeveral ||= !this.entries.isEmpty();
		this.entries.add(entry);
		if (this.active === undefined) this.activate(entry);
	}

	public remove(entry: TriggerEntry): void {
		this.entries.delete(entry);
		// A row that a list mounts in the same commit must not inherit the open tooltip, which nothing would close.
		if (this.opener && this.hasHadSeveral && !this.isStopped) this.hide(entry);
		if (entry === this.opener) this.opener = undefined;
		if (entry === this.active) this.activate(undefined);
	}

	public setPayload(entry: TriggerEntry, payload: unknown): void {
		if (payload === entry.payload) return;
		entry.payload = payload;
		if (entry === this.active) this.host.onChange();
	}

	public show(entry: TriggerEntry): void {
		this.cancelClosing();
		this.opener = entry;
		this.activate(entry);
		this.host.setOpen(true);
	}

	/** Moves the tooltip to the trigger at a point, if there is one. */
	public slideTo(point: Vector2): void {
		if (this.active && isOnShownPart(this.active.instance, point)) return;
		for (const entry of this.entries) if (isOnShownPart(entry.instance, point)) return this.activate(entry);
	}

	/** Closes the tooltip, unless it has moved on to another trigger. */
	public hide(entry: TriggerEntry): void {
		if (entry !== this.active && entry !== this.opener) return;
		this.cancelClosing();
		this.opener = undefined;
		this.host.setOpen(false);
	}

	/** `hide` for a mouse or a selection that may be on its way to another trigger. */
	public leave(entry: TriggerEntry): void {
		if (entry !== this.opener || !this.hasHadSeveral) return this.hide(entry);
		this.closing ??= task.delay(LINGER, () => {
			this.closing = undefined;
			this.hide(entry);
		});
	}

	private activate(entry: TriggerEntry | undefined): void {
		if (entry === this.active) return;
		this.active = entry;
		if (!this.isStopped) this.host.onChange();
	}

	private cancelClosing(): void {
		if (this.closing) task.cancel(this.closing);
		this.closing = undefined;
	}
}

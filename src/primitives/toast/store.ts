import { Countdown } from "./countdown";
import type { ToastCloseReason, ToastContent, ToastOptions, ToastRecord } from "./toast";

/** The options of `createToaster`. */
export interface ToasterOptions {
	/** How many toasts show at once. @default 3 */
	readonly maxVisible?: number;
	/** Seconds on screen for a toast that has no duration of its own. @default 4 */
	readonly duration?: number;
	/** How many more may wait for their turn. @default 1000 */
	readonly maxQueued?: number;
}

/** One stay of a toast, from `show` to its dismissal. */
export interface ToastEntry {
	toast: ToastRecord;
	/** What it was last shown with, whatever has been updated since. */
	source: ToastOptions;
	/** How many viewports have it on screen. */
	viewers: number;
	wasSeen: boolean;
	readonly countdown: Countdown;
}

/** Called last in each change, as the listener may call the toaster again. */
function notifyClosed({ onClose }: ToastRecord, reason: ToastCloseReason): void {
	if (onClose) task.spawn(onClose, reason);
}

/** The toasts of a toaster, oldest first. The first `maxVisible` are the front, and the rest wait. */
export class ToastStore {
	private entries = new Array<ToastEntry>();
	private readonly byId = new Map<string, ToastEntry>();
	private readonly listeners = new Set<() => void>();
	private holds = 0;
	private lastId = 0;
	private hasWarned = false;

	public constructor(private readonly options: Required<ToasterOptions>) {}

	public find(id: string): ToastEntry | undefined {
		return this.byId.get(id);
	}

	public getFront(): ToastEntry[] {
		return this.entries.move(0, math.min(this.entries.size(), this.options.maxVisible) - 1, 0, []);
	}

	public show(source: ToastOptions): string {
		const { id = this.createId(), duration = this.options.duration } = source;
		const toast = table.freeze({ ...source, id, duration });
		const existing = this.byId.get(id);
		if (existing) {
			const replaced = existing.toast;
			existing.source = source;
			this.replace(existing, toast, true);
			notifyClosed(replaced, "replaced");
		} else if (this.hasRoom(toast)) {
			const countdown = new Countdown(duration, () => this.dismiss(id, "timeout"));
			const entry = { toast, source, countdown, viewers: 0, wasSeen: false };
			this.byId.set(id, entry);
			this.announce(this.entries.push(entry) - 1);
		} else {
			notifyClosed(toast, "refused");
		}
		return id;
	}

	public update(id: string, changes: Partial<ToastContent>): boolean {
		const entry = this.byId.get(id);
		if (entry) this.replace(entry, table.freeze({ ...entry.toast, ...changes }), changes.duration !== undefined);
		return entry !== undefined;
	}

	public dismiss(id: string, reason: ToastCloseReason = "dismiss"): boolean {
		const entry = this.byId.get(id);
		if (entry === undefined) return false;
		const index = this.entries.indexOf(entry);
		entry.countdown.setRunning(false);
		this.byId.delete(id);
		this.entries.remove(index);
		if (this.entries.size() <= this.options.maxVisible) this.hasWarned = false;
		this.announce(index);
		notifyClosed(entry.toast, reason);
		return true;
	}

	public clear(): void {
		const { entries } = this;
		for (const { countdown } of entries) countdown.setRunning(false);
		this.entries = [];
		this.byId.clear();
		this.hasWarned = false;
		this.announce(0);
		for (const { toast } of entries) notifyClosed(toast, "clear");
	}

	/** Calls `listener` when the front changes. Like `view` and `hold`, it returns a function that undoes it. */
	public subscribe(listener: () => void): () => void {
		this.listeners.add(listener);
		return () => {
			this.listeners.delete(listener);
		};
	}

	/** Says that a toast is on screen, which lets its time pass. */
	public view(entry: ToastEntry): () => void {
		entry.wasSeen = true;
		return this.count((change) => (entry.viewers += change));
	}

	/** Stops the time of every toast, so that none leaves and moves the one that the player is at. */
	public hold(): () => void {
		return this.count((change) => (this.holds += change));
	}

	private count(add: (change: number) => void): () => void {
		const apply = (change: number): void => {
			add(change);
			for (const { countdown, viewers } of this.getFront()) countdown.setRunning(viewers > 0 && this.holds === 0);
		};
		apply(1);
		return () => apply(-1);
	}

	private createId(): string {
		const id = `Toast${++this.lastId}`;
		return this.byId.has(id) ? this.createId() : id;
	}

	/** It warns once for each flood, which is over when nothing waits any more. */
	private hasRoom({ title }: ToastRecord): boolean {
		const { maxVisible, maxQueued } = this.options;
		if (this.entries.size() < maxVisible + maxQueued) return true;
		if (!this.hasWarned)
			warn(`Toaster.show: "${title}" was refused, as maxQueued (${maxQueued}) toasts are waiting`);
		this.hasWarned = true;
		return false;
	}

	private replace(entry: ToastEntry, toast: ToastRecord, restarts: boolean): void {
		entry.toast = toast;
		if (restarts) entry.countdown.restart(toast.duration);
		this.announce(this.entries.indexOf(entry));
	}

	/** A change in the queue renders nothing. */
	private announce(index: number): void {
		if (index < this.options.maxVisible) for (const listener of table.clone(this.listeners)) listener();
	}
}

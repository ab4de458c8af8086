//!optimize 2
import { ActiveList, Listed } from "./active-list";

/** Something with a time of its own, `now * rate + offset`, that waits for that time to reach `deadline`. */
export interface Timer extends Listed {
	readonly rate: number;
	readonly offset: number;
	readonly deadline: number;
	expire(): void;
}

/** A timer that emits its value on every frame until then. */
export interface Mover extends Timer {
	readonly path: { readonly valueAt: (time: number) => unknown };
	readonly emit: (value: unknown) => void;
}

/**
 * Keeps what a frame needs of each mover in columns, so that it reads memory in order: with a thousand movers, cache
 * misses cost more than the arithmetic. Add a mover again after changing it.
 */
export class MoverList extends ActiveList<Mover> {
	private readonly rates: number[] = [];
	private readonly offsets: number[] = [];
	private readonly deadlines: number[] = [];
	private readonly curves: Array<Mover["path"]["valueAt"]> = [];
	private readonly emitters: Array<Mover["emit"]> = [];

	/** Goes on with the current walk. */
	public draw(now: number): void {
		const { rates, offsets, deadlines, curves, emitters } = this;
		let n = this.waiting;
		while (n > 0) {
			this.waiting = n - 1;
			const elapsed = now * rates[n - 1] + offsets[n - 1];
			if (elapsed < deadlines[n - 1]) emitters[n - 1](curves[n - 1](elapsed));
			else this.entries[n - 1].expire();
			n = this.waiting;
		}
	}

	protected override place(mover: Mover, slot: number): void {
		this.entries[slot] = mover;
		mover.slot = slot;
		this.rates[slot] = mover.rate;
		this.offsets[slot] = mover.offset;
		this.deadlines[slot] = mover.deadline;
		this.curves[slot] = mover.path.valueAt;
		this.emitters[slot] = mover.emit;
	}

	protected override shrink(): void {
		this.entries.pop();
		// Stale numbers are harmless, but a stale function would keep its component from being collected.
		this.curves.pop();
		this.emitters.pop();
	}
}

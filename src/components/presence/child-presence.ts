import type { Handshake, Holder } from "../../runtime/contexts/presence";

/** What a child needs of its list. */
export interface PresenceHost {
	/** Renders the list again. */
	readonly refresh: () => void;
}

/** One stay or one exit of a child. Each has its own callbacks, so those of an earlier phase change nothing. */
export interface Phase extends Handshake {
	/** Whether the entrance or the exit is over. */
	over: boolean;
	/** The child's `destroy` prop, or its `onEnterComplete`. */
	readonly complete: () => void;
	/** Ends the phase, if nothing holds it any more. */
	readonly settle: () => void;
}

/** What lasts for as long as a child is mounted: the descendants that hold its exits. */
export class ChildPresence {
	/** The phase that was last committed. */
	public phase?: Phase;
	private readonly holders = new Set<Holder>();

	/** @param pops Whether it leaves its layout when it exits. That takes a wrapper, so it cannot change. */
	public constructor(
		private readonly host: PresenceHost,
		public readonly pops: boolean,
		private readonly skipsEntrance = false,
	) {}

	private readonly join = (holder: Holder): (() => void) => {
		this.holders.add(holder);
		return () => {
			this.holders.delete(holder);
			// Another holder may join in this commit, so the list checks the exit again in its next.
			if (this.phase?.remove && !this.phase.over) this.host.refresh();
		};
	};

	/** @param mayUseProps Whether the child gets a `destroy` prop. If so, an exit with no holder waits for that. */
	public createPhase(remove: boolean, mayUseProps: boolean): Phase {
		const released = new Set<Holder>();
		let completed = false;
		// Read before the commit too, which may unmount the holders.
		let isHeld = !this.holders.isEmpty();
		const phase: Phase = {
			remove,
			over: false,
			join: this.join,
			release: (holder) => {
				released.add(holder);
				phase.settle();
			},
			complete: () => {
				completed = true;
				phase.settle();
			},
			settle: () => {
				// Until its phase is committed, holders may still be joining.
				if (phase.over || this.phase !== phase) return;
				if (remove) {
					isHeld ||= !this.holders.isEmpty();
					for (const holder of this.holders) if (!released.has(holder) && (holder.firm || !completed)) return;
				}
				if (!completed && !(remove && (isHeld || !mayUseProps))) return;
				phase.over = true;
				this.host.refresh();
			},
		};
		if (this.skipsEntrance && this.phase === undefined) phase.skipsEntrance = true;
		return phase;
	}

	/** Call it after each commit of the list. */
	public commit(phase: Phase): void {
		this.phase = phase;
		if (phase.skipsEntrance) phase.skipsEntrance = false;
		phase.settle();
	}
}

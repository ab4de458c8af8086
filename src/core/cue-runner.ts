//!optimize 2
import { TIME_TOLERANCE } from "./clock";
import { Cue, insertCue, MoveCue } from "./cues";
import { planPath } from "./paths/plan-path";
import { reserveFields } from "./reserve-fields";

/** Seconds. Used as the length of an endless move, since infinite times cannot be subtracted. */
const FOREVER = 1e12;

/** Works through the cues of one play. It hands paths to values, and leaves the drawing to the timeline. */
export class CueRunner {
	/** Whether the play is going straight to its end, so that a loop should stop. */
	public landing = false;
	/** The callbacks that have come due. They are users' code, so they wait until every value is updated. */
	public calls?: Array<() => void>;
	/** The time that the cues are being run up to, so that a loop can skip the cycles on the way. */
	public horizon = 0;
	private cues: readonly Cue[] = [];
	private index = 0;
	/** What scales the velocities that the play inherits: the speed at which they were being played. */
	private carry = 1;

	public load(cues: readonly Cue[], carry = this.carry): void {
		this.cues = cues;
		this.index = 0;
		this.carry = carry;
		this.landing = false;
		this.calls = undefined;
	}

	public upcoming(): Cue | undefined {
		return this.cues[this.index];
	}

	public pending(): Cue[] {
		return this.cues.move(this.index, this.cues.size() - 1, 0, []);
	}

	/** Works on a copy, as a seek needs the play's own cues again. That also keeps a loop from growing. */
	public add(added: readonly Cue[]): void {
		const cues = this.pending();
		for (const cue of added) insertCue(cues, cue);
		this.cues = cues;
		this.index = 0;
	}

	/** Starts each cue that is due, at its own time rather than the frame's. */
	public runTo(time: number): void {
		this.horizon = time;
		let cue = this.cues[this.index];
		while (cue !== undefined && cue.time <= time + TIME_TOLERANCE) {
			this.index += 1;
			if (cue.value) this.startMove(cue);
			else cue.action?.(this);
			cue = this.cues[this.index];
		}
	}

	private startMove({ time, value, definition, onStart }: MoveCue): void {
		if (definition.kind === "snap") {
			value.set(definition.target);
		} else {
			const carry = time === 0 && value.inherited ? this.carry : 1;
			value.path = planPath(definition, value.path, time - value.startedAt, carry);
			value.startedAt = time;
			if (definition.kind === "keyframes" || definition.start !== undefined) value.stale = true;
			if (value.landsAtOnce) value.land();
		}
		value.definition = definition;
		value.inherited = false;
		if (onStart) onStart(time + math.min(value.path.duration, FOREVER));
	}
}

reserveFields(CueRunner, 8);

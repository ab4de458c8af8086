import type { Seeded } from "../support/seeded";

const MOSTLY = [true, true, true, false] as const;
const EITHER = [false, true] as const;

/** What the game may change at any moment. The first value is the one at the start, and a repeat makes one likelier. */
const CHOICES = {
	/** A change of key unmounts the whole scene and mounts a new one. */
	sceneKey: ["A", "B"],
	hasDialog: MOSTLY,
	hasPopover: MOSTLY,
	hasTrigger: MOSTLY,
	hasToasts: MOSTLY,
	hasWindows: MOSTLY,
	hasClose: MOSTLY,
	isTriggerVisible: MOSTLY,
	isDialogModal: MOSTLY,
	isPopoverModal: EITHER,
	isSheetOpen: EITHER,
	isAlertOpen: EITHER,
	isKept: EITHER,
	isEnabled: MOSTLY,
	rows: ["A B C", "C A", "B D A E", "E", "D C B A", "A B C"],
	listMode: ["sync", "wait", "pop"],
	groupState: ["shown", "dimmed"],
	formHeight: [80, 80, 500],
	scale: [1, 1, 0.75],
	textSize: [16, 16, 24],
	mode: ["system", "full", "reduced", "none"],
	timeScale: [1, 1, 1, 0, 0.25, 4],
} as const;

export type Knob = keyof typeof CHOICES;
export type KnobValue<Name extends Knob> = (typeof CHOICES)[Name][number];

/** Sorted, so that a seed picks the same one in every run. */
export const KNOBS = new Array<Knob>();
for (const [name] of pairs(CHOICES)) KNOBS.push(name);
KNOBS.sort();

/** The state of the game that is soaked. It lives outside React, so it outlasts an unmount. */
export class Knobs {
	private readonly values = new Map<Knob, unknown>();
	public readonly listeners = new Map<() => void, Knob>();

	public get<Name extends Knob>(name: Name) {
		return (this.values.get(name) ?? CHOICES[name][0]) as KnobValue<Name>;
	}

	public set<Name extends Knob>(name: Name, value: KnobValue<Name>) {
		this.values.set(name, value);
		for (const [listener, heard] of table.clone(this.listeners)) if (heard === name) listener();
	}

	public turn(name: Knob, random: Seeded) {
		this.set(name, random.pick<KnobValue<Knob>>(CHOICES[name]));
	}

	public reset(name: Knob) {
		this.set(name, CHOICES[name][0]);
	}
}

import { Binding, createBinding } from "@rbxts/react";
import { nextActivation } from "../../components/layers/use-activation-order";
import { checkChoice, fail } from "../../core/checks/errors";
import { ChangeQueue, MAX_CHANGES } from "./change-queue";
import { checkConfigs, WindowConfigs } from "./config";
import { checkVisible, getRelations, Relations } from "./relations";

/** Whether each window is open. It is frozen, and each change makes a new one. */
export type WindowStates<Name extends string = string> = Readonly<Record<Name, boolean>>;

/** One window in a store. */
export interface WindowEntry extends Relations {
	readonly name: string;
	readonly layer: number;
	/** Greater for a window that was opened later. */
	openedAt: number;
	binding?: Binding<boolean>;
}

/** The state behind a manager. */
export class WindowStore {
	public readonly changes = new ChangeQueue<WindowStates>();
	private readonly entries = new Map<string, WindowEntry>();
	private states: WindowStates;

	public constructor(configs: WindowConfigs) {
		checkConfigs(configs);
		const states: Record<string, boolean> = {};
		// A Luau table has no order of its own.
		for (const name of [...configs].map(([key]) => key).sort()) {
			const { visible = false, rules } = configs.get(name)!;
			const relations = getRelations(configs, name);
			if (visible) checkVisible(configs, name, relations);
			states[name] = visible;
			this.entries.set(name, { ...relations, name, layer: rules?.layer ?? 0, openedAt: nextActivation() });
		}
		this.states = table.freeze(states);
	}

	/** Throws if there is no such window. */
	public find(caller: string, name: string): WindowEntry {
		checkChoice(caller, "name", name, this.entries);
		return this.entries.get(name)!;
	}

	public isOpen({ name }: WindowEntry): boolean {
		return this.states[name];
	}

	/** Returns whether the rules allow it. */
	public set(caller: string, entry: WindowEntry, isOpen: boolean): boolean {
		const previous = this.states;
		if (previous[entry.name] === isOpen) return true;
		if (isOpen && entry.blockers.some((blocker) => previous[blocker])) return false;
		if (this.changes.isFull()) {
			fail(caller, `subscribers keep changing "${entry.name}": one change has led to ${MAX_CHANGES}`);
		}

		const states = { ...previous, [entry.name]: isOpen };
		if (isOpen) {
			for (const closed of entry.closes) states[closed] = false;
			entry.openedAt = nextActivation();
		}
		this.states = table.freeze(states);
		this.changes.publish(states, previous);
		return true;
	}

	/** Calls a listener for the changes that open or close one window. */
	public watch({ name }: WindowEntry, listener: (isOpen: boolean) => void): () => void {
		return this.changes.subscribe((states, previous) => {
			if (states[name] !== previous[name]) listener(states[name]);
		});
	}

	public getBinding(entry: WindowEntry): Binding<boolean> {
		if (entry.binding) return entry.binding;
		const [changed, setChanged] = createBinding(this.isOpen(entry));
		this.watch(entry, setChanged);
		// It reads the store, so that whatever joins two of these never sees one updated without the other.
		return (entry.binding = changed.map(() => this.isOpen(entry)));
	}
}

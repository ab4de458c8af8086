import { createToaster, createWindowManager } from "@rbxts/flowstate";
import { useUpdate } from "@rbxts/pretty-react-hooks";
import { createContext, useContext, useLayoutEffect } from "@rbxts/react";
import { Knob, Knobs } from "./knobs";

export const PLANTED = "a planted error";
export const WINDOWS = ["Shop", "Bag", "Pause"] as const;
export const TOAST_IDS = ["A", "B", "C", "D", "E"];

/** What a round counts, to show that its actions reach the library. */
export const COUNTED = [
	"dialogs",
	"popovers",
	"menus",
	"tab panels",
	"tooltips",
	"toasts",
	"windows",
	"layers",
	"sheets",
	"drags",
	"reorders",
	"rows",
	"scrolls",
	"blocked scrolls",
	"keyboards",
	"cursor moves",
	"planted errors",
] as const;
export type Counted = (typeof COUNTED)[number];

/** All that the game of one round keeps outside React. */
export class World {
	public readonly knobs = new Knobs();
	public readonly toaster = createToaster({ maxVisible: 2, duration: 2 });
	public readonly windows = createWindowManager({
		Shop: { rules: { blockedBy: "Pause" } },
		Bag: { rules: { blocks: "Shop" } },
		Pause: { rules: { exclusive: true, layer: 1 } },
	});
	public readonly counts = new Map<Counted, number>();
	public floorPresses = 0;
	/** How the game's callbacks behave during the present action. */
	public mood: "calm" | "throwing" | "vetoing" = "calm";

	public constructor() {
		this.windows.subscribe((states, previous) => {
			for (const name of WINDOWS) if (states[name] && !previous[name]) this.count("windows");
			this.mayThrow();
		});
	}

	public count(what: Counted) {
		this.counts.set(what, (this.counts.get(what) ?? 0) + 1);
	}

	/** Every callback that the library is given calls this. */
	public readonly mayThrow = () => {
		if (this.mood !== "throwing") return;
		this.count("planted errors");
		error(PLANTED);
	};
}

export const WorldContext = createContext<World>(undefined!);

export const useWorld = () => useContext(WorldContext);

/** A knob's value. The component renders again when it is turned. */
export function useKnob<Name extends Knob>(name: Name) {
	const { knobs } = useWorld();
	const refresh = useUpdate();
	useLayoutEffect(() => {
		knobs.listeners.set(refresh, name);
		return () => {
			knobs.listeners.delete(refresh);
		};
	}, []);
	return knobs.get(name);
}

/** Counts its own mount. */
export function Seen({ as }: { as: Counted }) {
	const world = useWorld();
	useLayoutEffect(() => world.count(as), []);
	return undefined;
}

/** A property that makes Roblox answer a press. */
export type Switch = "Active" | "Interactable" | "ScrollingEnabled";

type OffTest = (object: GuiObject, property: Switch) => boolean;

/** How many gestures hold each property off. Two fingers may be on one list. */
const holders: Record<Switch, Map<GuiObject, number>> = {
	Active: new Map(),
	Interactable: new Map(),
	ScrollingEnabled: new Map(),
};

let isMeantOff: OffTest = () => false;

/** Says how to tell that the game wants a property off. Writing false over false fires no signal, so it cannot be seen. */
export function setOffTest(test: OffTest): void {
	isMeantOff = test;
}

const switchesOf = (object: GuiObject): Record<Switch, boolean> => object as unknown as Record<Switch, boolean>;

function release(object: GuiObject, property: Switch): void {
	const count = holders[property].get(object)! - 1;
	if (count > 0) {
		holders[property].set(object, count);
		return;
	}
	holders[property].delete(object);
	if (!isMeantOff(object, property)) switchesOf(object)[property] = true;
}

/** Roblox cannot be told that a gesture has used a press. So what would also answer it is turned off for that time. */
export class Suppression {
	private readonly held = new Array<{ readonly object: GuiObject; readonly property: Switch }>();
	private isOver = false;

	public turnOff(object: GuiObject, property: Switch): void {
		const count = holders[property].get(object) ?? 0;
		if (this.isOver || (count === 0 && !switchesOf(object)[property])) return;
		if (!this.held.some((each) => each.object === object && each.property === property)) {
			this.held.push({ object, property });
			holders[property].set(object, count + 1);
		}
		switchesOf(object)[property] = false;
	}

	public isEmpty(): boolean {
		return this.held.isEmpty();
	}

	/** Ends it for good. The properties come back in a deferred call, so that the release has passed first. */
	public restore(): void {
		if (this.isOver) return;
		this.isOver = true;
		if (!this.held.isEmpty()) task.defer(() => this.held.forEach((each) => release(each.object, each.property)));
	}
}

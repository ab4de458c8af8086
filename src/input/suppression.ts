type Switch = "Active" | "Interactable" | "ScrollingEnabled";

const disabled = new Set<Instance>();

/** Says that an object's owner has turned `Interactable` off, until the function that it returns is called. */
export function keepDisabled(object: GuiObject): () => void {
	disabled.add(object);
	return () => {
		disabled.delete(object);
	};
}

/** Roblox cannot be told that a gesture has used a press. So what would also answer it is turned off for that time. */
export class Suppression {
	private readonly changes = new Array<{ readonly object: Instance; readonly property: Switch }>();

	public turnOff(object: GuiObject, property: Switch): void {
		const switches = object as unknown as Record<Switch, boolean>;
		if (!switches[property]) return;
		switches[property] = false;
		this.changes.push({ object, property });
	}

	/** Deferred, so that the release has passed first. */
	public restore(): void {
		if (this.changes.isEmpty()) return;
		task.defer(() => {
			for (const { object, property } of this.changes) {
				if (property === "Interactable" && disabled.has(object)) continue;
				(object as unknown as Record<Switch, boolean>)[property] = true;
			}
		});
	}
}

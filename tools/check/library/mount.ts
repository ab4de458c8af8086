import type React from "@rbxts/react";
import { createRoot } from "@rbxts/react-roblox";
import { openStage, playerGui } from "../runner/stage";
import { settle, Trial } from "../runner/trial";

/** Renders on a new stage until the probe ends. A warning, or an instance that outlives the unmount, fails it. */
export function mount(trial: Trial, element: React.ReactNode): Frame {
	const stage = openStage(trial);
	const before = new Set(playerGui().GetDescendants());
	const root = createRoot(stage);
	trial.after(() => {
		root.unmount();
		settle();
		const left = playerGui()
			.GetDescendants()
			.find((instance) => !before.has(instance));
		if (left) trial.expect("left after the unmount", left.GetFullName(), "nothing");
		for (const warning of trial.warnings) trial.expect("a warning", warning, "none");
	});
	root.render(element);
	settle();
	return stage;
}

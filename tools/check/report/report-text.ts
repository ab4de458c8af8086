import { GuiService, RunService, UserInputService } from "@rbxts/services";
import type { Result, Verdict } from "../runner/probe";
import { make } from "../runner/stage";

/** In the order that they are worth reading. */
export const VERDICTS: readonly Verdict[] = ["failed", "skipped", "passed"];

/** Scripts cannot read Workspace.SignalBehavior, but can see when a handler runs. */
function areSignalsDeferred(): boolean {
	const event = make("BindableEvent", undefined);
	let hasRun = false;
	event.Event.Connect(() => (hasRun = true));
	event.Fire();
	event.Destroy();
	return !hasRun;
}

/** What a reader of the report needs to know about where it was made. */
export function describeSetting(): string {
	const [succeeded, text] = pcall(() => {
		const { Width, Height, Min } = GuiService.GetInsetArea(Enum.ScreenInsets.None);
		return [
			RunService.IsStudio() ? "Studio" : "A client",
			`${Width} by ${Height} with insets of ${math.abs(Min.X)} and ${math.abs(Min.Y)}`,
			UserInputService.PreferredInput.Name,
			`${areSignalsDeferred() ? "deferred" : "immediate"} signals`,
			`reduced motion ${GuiService.ReducedMotionEnabled ? "on" : "off"}`,
		].join(", ");
	});
	return succeeded ? text : `The setting could not be read: ${text}`;
}

export function summarize(results: readonly Result[]): string {
	return VERDICTS.map((each) => `${results.filter(({ verdict }) => verdict === each).size()} ${each}`).join(", ");
}

/** The report as plain text. */
export function reportLines(setting: string, results: readonly Result[]): string[] {
	const lines = [`Flowstate self-check: ${summarize(results)}`, setting];
	results.forEach(({ section, claim, verdict, details }, index) => {
		if (index === 0 || section !== results[index - 1].section) lines.push("", section);
		lines.push(`[${verdict}] ${claim}`);
		for (const detail of details) lines.push(`    ${detail}`);
	});
	return lines;
}

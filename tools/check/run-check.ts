import { Banner } from "./report/banner";
import { describeSetting, reportLines } from "./report/report-text";
import { showReport } from "./report/show-report";
import type { Section } from "./runner/probe";
import { runSections } from "./runner/run-sections";
import { makeScreen } from "./runner/stage";

/** Time for the person to let go of the mouse, and for the viewport to take its size. */
const LEAD_SECONDS = 2;
/** Above every layer of the library. */
const DISPLAY_ORDER = 1000000;

/** Runs the probes, then prints the report and shows it. Yields. */
export function runCheck(sections: readonly Section[], log: (line: string) => void = print): void {
	const screen = makeScreen("Check", DISPLAY_ORDER);
	const banner = new Banner(screen);
	banner.showProgress("Starting");
	task.wait(LEAD_SECONDS);
	const setting = describeSetting();
	const results = runSections(sections, banner, (title) => banner.showProgress(title));
	screen.ClearAllChildren();

	const lines = reportLines(setting, results);
	for (const line of lines) log(line);
	showReport(screen, results, lines.join("\n"), () => {
		screen.Destroy();
		runCheck(sections, log);
	});
}

import type { Device, Person } from "../runner/probe";
import { waitUntil } from "../runner/trial";
import { addBar, COLORS } from "./widgets";

/** After this long with no answer, the check goes on without that device. */
const PATIENCE_SECONDS = 30;

/** The bar at the foot of the screen, which shows the progress and asks the person for a step. */
export class Banner implements Person {
	private readonly label: TextLabel;
	private readonly buttons: TextButton[];
	/** Why each device that was given up was. */
	private readonly refusals = new Map<Device, string>();
	private progress = "";
	private choice?: "one" | "all";

	public constructor(screen: ScreenGui) {
		const { bar, label, addButton } = addBar(screen, "Banner");
		bar.AnchorPoint = new Vector2(0, 1);
		bar.Position = UDim2.fromScale(0, 1);
		this.label = label;
		this.buttons = [
			addButton("Skip", () => (this.choice = "one")),
			addButton("Skip device", () => (this.choice = "all")),
		];
		// They must not draw the selection away from a probe.
		for (const button of this.buttons) button.Selectable = false;
	}

	public showProgress(progress: string): void {
		this.progress = progress;
		this.show(`${progress}. Leave the mouse and keys alone.`, false);
	}

	public readonly ask = (device: Device, instruction: string, isDone: () => boolean): string | undefined => {
		if (this.refusals.has(device)) return this.refusals.get(device);
		this.choice = undefined;
		this.show(`${this.progress}. ${instruction}`, true);
		const wasAnswered = waitUntil(() => this.choice !== undefined || isDone(), PATIENCE_SECONDS);
		this.showProgress(this.progress);

		if (!wasAnswered) this.refusals.set(device, `Nobody did a ${device} step within ${PATIENCE_SECONDS} s.`);
		else if (this.choice === "all") this.refusals.set(device, `The ${device} steps were skipped.`);
		return this.choice === "one" ? "This step was skipped." : this.refusals.get(device);
	};

	private show(text: string, isAsking: boolean): void {
		this.label.Text = text;
		this.label.TextColor3 = isAsking ? COLORS.skipped : COLORS.muted;
		for (const button of this.buttons) button.Visible = isAsking;
	}
}

import type { Probe } from "../runner/probe";
import { make, openStage, rect } from "../runner/stage";
import { settle, Trial } from "../runner/trial";

const PROPERTY = "BackgroundTransparency";

/** Links a sheet that gives each Frame a transparency. */
function linkSheet(trial: Trial, parent: Instance, transparency: number): void {
	const sheet = make("StyleSheet", game.GetService("ReplicatedStorage"));
	trial.after(() => sheet.Destroy());
	make("StyleRule", sheet, { Selector: "Frame" }).SetProperty(PROPERTY, transparency);
	make("StyleLink", parent, { StyleSheet: sheet });
}

/** A Frame under a sheet that gives it 0.5. */
function openStyled(trial: Trial): Frame {
	const stage = openStage(trial);
	const [canRead] = pcall(() => stage.GetStyled(PROPERTY));
	trial.need(canRead, "This client has no GetStyled.");
	linkSheet(trial, stage.Parent!, 0.5);
	const frame = make("Frame", stage, rect(0, 0, 100, 100));
	settle(1);
	return frame;
}

export const STYLES: readonly Probe[] = [
	{
		claim: "A styled property is unmodified, GetStyled gives the rule's value in a frame, and a reset restores it",
		ifWrong: "A styled frame fades as a solid box, or keeps the default value afterwards.",
		run: (trial) => {
			const frame = openStyled(trial);
			trial.expect("IsPropertyModified", frame.IsPropertyModified(PROPERTY), false);
			trial.expect("GetStyled", frame.GetStyled(PROPERTY), 0.5);
			frame[PROPERTY] = 0.75;
			trial.expect("IsPropertyModified after a write", frame.IsPropertyModified(PROPERTY), true);
			frame.ResetPropertyToDefault(PROPERTY);
			settle(1);
			trial.expect("GetStyled after the reset", frame.GetStyled(PROPERTY), 0.5);
		},
	},
	{
		claim: "A write overrides a rule even if it writes the class's default",
		ifWrong: "An instance hook that rests on the default, such as a transparency of 0, shows the rule's value.",
		run: (trial) => {
			const frame = openStyled(trial);
			trial.need(frame.GetStyled(PROPERTY) === 0.5, "The rule did not apply.");
			frame[PROPERTY] = 0.25;
			frame[PROPERTY] = 0;
			settle();
			trial.expect("GetStyled", frame.GetStyled(PROPERTY), 0);
		},
	},
	{
		claim: "A StyleLink in a Frame styles that Frame's tree, and the nearest link wins",
		ifWrong: "A layer whose container is in another GUI has the wrong theme.",
		run: (trial) => {
			const frame = openStyled(trial);
			linkSheet(trial, frame, 0.25);
			const inner = make("Frame", frame, rect(0, 0, 50, 50));
			settle();
			trial.expect("GetStyled", inner.GetStyled(PROPERTY), 0.25);
		},
	},
];

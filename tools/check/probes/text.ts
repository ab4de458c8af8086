import type { Probe } from "../runner/probe";
import { make, openStage, rect } from "../runner/stage";
import { settle } from "../runner/trial";

const TEXT_SIZE = 14;
const SENTENCE = "A sword of plain iron, sharp enough for rats and not for much else.";
/** Fonts load on first use. */
const FONT_SECONDS = 0.5;

function addLabel(parent: Instance, AutomaticSize: Enum.AutomaticSize, TextWrapped: boolean): TextLabel {
	const text = { Text: SENTENCE, TextSize: TEXT_SIZE, FontFace: Font.fromName("BuilderSans"), TextWrapped };
	return make("TextLabel", parent, { ...rect(0, 0, 0, 0), ...text, AutomaticSize });
}

export const TEXT: readonly Probe[] = [
	{
		claim: "Automatic text wraps at a UISizeConstraint's MaxSize, and at the width that a UIFlexItem fills",
		ifWrong: "A long tooltip or a default toast is cut off, or a letter wide.",
		run: (trial) => {
			const stage = openStage(trial);
			const capped = addLabel(stage, Enum.AutomaticSize.XY, true);
			make("UISizeConstraint", capped, { MaxSize: new Vector2(150, math.huge) });
			const row = make("Frame", stage, rect(150, 0, 150, 180));
			make("UIListLayout", row, { FillDirection: Enum.FillDirection.Horizontal });
			const filling = addLabel(row, Enum.AutomaticSize.Y, true);
			make("UIFlexItem", filling, { FlexMode: Enum.UIFlexMode.Fill });
			task.wait(FONT_SECONDS);
			for (const [name, label] of pairs({ capped, filling })) {
				const { X, Y } = label.AbsoluteSize;
				trial.judge(X > 100 && X <= 151, `the ${name} label's width`, X, "100 to 150");
				trial.judge(Y >= 2 * TEXT_SIZE && Y <= 7 * TEXT_SIZE, `the ${name} label's height`, Y, "2 to 7 lines");
			}
		},
	},
	{
		claim: "Text under a UIScale measures within 3% of its share of the full size",
		ifWrong: "A shrunken panel of automatic width flickers between two scales.",
		run: (trial) => {
			const stage = openStage(trial);
			const scale = make("UIScale", stage);
			const label = addLabel(stage, Enum.AutomaticSize.XY, false);
			task.wait(FONT_SECONDS);
			const full = label.AbsoluteSize.X;
			for (const factor of [0.5, 0.7, 0.9]) {
				scale.Scale = factor;
				settle();
				trial.near(`the share of its width at ${factor}`, label.AbsoluteSize.X / factor / full, 1, 0.03);
			}
		},
	},
	{
		claim: "A UISizeConstraint caps the height of automatic text",
		ifWrong: "A very long toast or tooltip grows off the screen.",
		run: (trial) => {
			const label = addLabel(openStage(trial), Enum.AutomaticSize.XY, true);
			label.TextTruncate = Enum.TextTruncate.AtEnd;
			label.Text = `${SENTENCE} `.rep(10);
			make("UISizeConstraint", label, { MaxSize: new Vector2(150, 60) });
			task.wait(FONT_SECONDS);
			trial.near("its height", label.AbsoluteSize.Y, 60 - TEXT_SIZE / 2, TEXT_SIZE / 2 + 1);
		},
	},
];

import { GuiService } from "@rbxts/services";
import { Hands } from "../runner/hands";
import type { Probe } from "../runner/probe";
import { addButton, centreOf, FILL, make, openScreen, openStage, rect } from "../runner/stage";
import type { Trial } from "../runner/trial";

/** A button that has been seen to answer a click, so that its silence afterwards means something. */
export function openButton(trial: Trial) {
	const hands = new Hands(trial);
	const stage = openStage(trial);
	const button = addButton(stage);
	const count = trial.count(button.Activated);
	hands.click(button);
	trial.need(count() === 1, "A plain click did not activate a button.");
	return { hands, stage, button, activations: () => count() - 1 };
}

/** A transparent button over all of its parent, as a modal has. */
export function addBlocker(parent: Instance): TextButton {
	return make("TextButton", parent, { ...FILL, Text: "", BackgroundTransparency: 1, Selectable: false, ZIndex: 2 });
}

export const PRESSES: readonly Probe[] = [
	{
		claim: "A release over a button does not activate it if another button took the press",
		ifWrong: "The press that dismisses a modal also activates what is beneath.",
		run: (trial) => {
			const { hands, stage, button, activations } = openButton(trial);
			const blocker = addBlocker(stage);
			hands.press(stage.AbsolutePosition.add(new Vector2(20, 20)));
			blocker.Destroy();
			hands.release(button);
			trial.expect("activations", activations(), 0);
		},
	},
	{
		claim: "Turning Interactable off during a click suppresses its Activated",
		ifWrong: "A drag that begins on a button activates it.",
		run: (trial) => {
			const { hands, button, activations } = openButton(trial);
			hands.press(button);
			button.Interactable = false;
			hands.release();
			trial.expect("activations", activations(), 0);
		},
	},
	{
		claim: "A button that is not Active when a mouse drag reaches it is not activated by the release",
		ifWrong: "A drag that ends over a button activates it.",
		run: (trial) => {
			const { hands, stage, button, activations } = openButton(trial);
			hands.press(make("Frame", stage, rect(0, 0, 40, 40)));
			button.Active = false;
			hands.release(button);
			trial.expect("activations", activations(), 0);
		},
	},
	{
		claim: "A button that is not Interactable lets presses through",
		ifWrong: "The buttons of a leaving panel swallow presses until the exit ends.",
		run: (trial) => {
			const { hands, stage, button, activations } = openButton(trial);
			addBlocker(stage).Interactable = false;
			hands.click(button);
			trial.expect("activations beneath it", activations(), 1);
		},
	},
	{
		claim: "With ClipToDeviceSafeArea off, a ScreenGui takes presses outside its insets",
		ifWrong: "A press in the top bar or beside the notch passes a modal's blocker.",
		run: (trial) => {
			const hands = new Hands(trial);
			const { Min } = GuiService.GetInsetArea(Enum.ScreenInsets.None);
			trial.need(Min.Y < 0, "This screen has no top bar.");
			const screen = openScreen(trial);
			screen.ClipToDeviceSafeArea = false;
			const blocker = addBlocker(screen);
			blocker.Position = UDim2.fromScale(-1, -1);
			blocker.Size = UDim2.fromScale(3, 3);
			const activations = trial.count(blocker.Activated);
			hands.click(new Vector2(screen.AbsoluteSize.X * 0.7, Min.Y / 2));
			trial.expect("activations from the top bar", activations(), 1);
			if (Min.X >= 0) return;
			hands.click(new Vector2(Min.X / 2, centreOf(screen).Y));
			trial.expect("activations, with one beside the notch", activations(), 2);
		},
	},
	{
		claim: "A ScreenGui in a hidden, clipping Frame still takes presses",
		ifWrong: "A panel stays open on an anchor that does not show.",
		run: (trial) => {
			const { hands, stage, button, activations } = openButton(trial);
			const hidden = { ...rect(0, 0, 1, 1), Visible: false, ClipsDescendants: true };
			stage.Parent!.Parent = make("Frame", openScreen(trial), hidden);
			hands.click(button);
			trial.expect("activations", activations(), 1);
		},
	},
	{
		claim: "Under Global, a ZIndex over 100,000,000 is kept, and ranks input",
		ifWrong: "A modal in such a GUI does not block.",
		run: (trial) => {
			const { hands, stage, button, activations } = openButton(trial);
			(stage.Parent as ScreenGui).ZIndexBehavior = Enum.ZIndexBehavior.Global;
			// The later sibling would win a tie.
			addBlocker(stage).ZIndex = 100000001;
			button.ZIndex = 100000002;
			hands.click(button);
			trial.expect("ZIndex", button.ZIndex, 100000002);
			trial.expect("activations of the higher button", activations(), 1);
		},
	},
];

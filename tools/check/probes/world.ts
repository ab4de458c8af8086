import { GuiService, RunService, UserInputService, Workspace } from "@rbxts/services";
import { Hands } from "../runner/hands";
import type { Probe } from "../runner/probe";
import { FILL, make, offsetOf, playerGui, rect } from "../runner/stage";
import { settle, Trial } from "../runner/trial";

const camera = () => Workspace.CurrentCamera!;
const ahead = (studs: number) => camera().CFrame.mul(new CFrame(0, 0, -studs));

/** A GUI on a part that is straight ahead of the camera. */
function openSign<Kind extends "BillboardGui" | "SurfaceGui">(trial: Trial, kind: Kind) {
	const part = make("Part", Workspace, { Anchored: true, CFrame: ahead(20), Transparency: 1 });
	const sign = make(kind as "BillboardGui", playerGui(), { Name: "Sign", Adornee: part, Active: true });
	trial.after(() => [sign, part].forEach((instance) => instance.Destroy()));
	return sign as CreatableInstances[Kind];
}

/** The middle of the device's safe area, in the space of AbsolutePosition. */
function viewCentre(): Vector2 {
	const { Min, Max } = GuiService.GetInsetArea(Enum.ScreenInsets.DeviceSafeInsets);
	return Min.add(Max).div(2);
}

export const WORLD: readonly Probe[] = [
	{
		claim: "WorldToScreenPoint is in the space of AbsolutePosition, with a Z of 0 or less behind the camera",
		ifWrong: "A label on a part is off by the notch, or shows mirrored when the part is behind.",
		run: (trial) => {
			const [front] = camera().WorldToScreenPoint(ahead(20).Position);
			const [behind] = camera().WorldToScreenPoint(ahead(-20).Position);
			trial.near("the point straight ahead", new Vector2(front.X, front.Y), viewCentre(), 2);
			trial.judge(behind.Z <= 0, "Z behind the camera", behind.Z, "0 or less");
		},
	},
	{
		claim: "A task.defer from PreRender runs after the camera's step, and before the simulation",
		ifWrong: "A label on a part trails by a frame.",
		run: (trial) => {
			const order = new Array<string>();
			const note = (name: string) => () => order.push(name);
			RunService.BindToRenderStep("Probe", Enum.RenderPriority.Camera.Value + 1, note("camera"));
			trial.after(() => RunService.UnbindFromRenderStep("Probe"));
			trial.on(RunService.PreRender, () => task.defer(note("deferred")));
			trial.on(RunService.PreAnimation, note("simulation"));
			settle();
			const first = order.indexOf("camera");
			const frame = order.filter((_, index) => index >= first && index < first + 3);
			trial.expect("the order", frame.join(", "), "camera, deferred, simulation");
		},
	},
	{
		claim: "In a BillboardGui or a SurfaceGui, Absolute values are in the GUI's own pixels",
		ifWrong: "Panels there are misplaced.",
		run: (trial) => {
			const [billboard, surface] = [openSign(trial, "BillboardGui"), openSign(trial, "SurfaceGui")];
			billboard.Size = UDim2.fromOffset(200, 100);
			surface.Face = Enum.NormalId.Back;
			surface.SizingMode = Enum.SurfaceGuiSizingMode.FixedSize;
			surface.CanvasSize = new Vector2(200, 100);
			for (const sign of [billboard, surface]) {
				const box = make("Frame", sign, { ...rect(30, 20, 0, 0), Size: UDim2.fromScale(0.5, 0.5) });
				settle();
				trial.near(`the offset in a ${sign.ClassName}`, offsetOf(box, sign), new Vector2(30, 20));
				trial.near(`the size in a ${sign.ClassName}`, box.AbsoluteSize, new Vector2(100, 50));
			}
		},
	},
	{
		claim: "A press on a button in the world reaches it first, and then UserInputService as processed",
		ifWrong: "A press on the content of a Layer on a sign dismisses it.",
		run: (trial) => {
			const hands = new Hands(trial);
			const sign = openSign(trial, "BillboardGui");
			sign.Size = UDim2.fromOffset(camera().ViewportSize.X, camera().ViewportSize.Y);
			const button = make("TextButton", sign, { ...FILL, Text: "", BackgroundTransparency: 0.9 });
			const order = new Array<string>();
			const note = (input: InputObject, name: string) =>
				input.UserInputType === Enum.UserInputType.MouseButton1 && order.push(name);
			trial.on(button.InputBegan, (input) => note(input, "button"));
			trial.on(UserInputService.InputBegan, (input, isProcessed) =>
				note(input, isProcessed ? "processed" : "free"),
			);
			settle();
			hands.click(viewCentre());
			trial.need(order.includes("button"), "The click did not reach the BillboardGui.");
			trial.expect("the order", order.join(", "), "button, processed");
		},
	},
];

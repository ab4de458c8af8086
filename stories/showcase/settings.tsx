import { Dialog, MotionMode, Select, Slider, Switch } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { Text } from "../theme";
import { Header } from "./header";

export const DEFAULT_OPTIONS = {
	motion: "system" as MotionMode,
	textSpeed: 40,
	hotbarScale: 1,
	isNight: false,
	asksFirst: true,
};
type Options = typeof DEFAULT_OPTIONS;

const MOTIONS: Select.Option<MotionMode>[] = [
	{ value: "system", label: "Automatic" },
	{ value: "full", label: "Full" },
	{ value: "reduced", label: "Reduced" },
	{ value: "none", label: "None" },
];

/** A label, and room for a control on its right. */
function Field({ label, children }: React.PropsWithChildren<{ label: string }>): React.Element {
	return (
		<frame key={label} Size={new UDim2(1, 0, 0, 44)} BackgroundTransparency={1}>
			<Text Size={UDim2.fromScale(0.4, 1)} Text={label} />
			<frame Position={UDim2.fromScale(0.4, 0)} Size={UDim2.fromScale(0.6, 1)} BackgroundTransparency={1}>
				{children}
			</frame>
		</frame>
	);
}

interface SettingsProps {
	root: Dialog.RootProps;
	options: Options;
	onChange: (options: Options) => void;
}

export function Settings({ root, options, onChange }: SettingsProps): React.Element {
	const set =
		<Name extends keyof Options>(name: Name) =>
		(value: Options[Name]) =>
			onChange({ ...options, [name]: value });
	return (
		<Dialog.Root {...root}>
			<Dialog.Overlay />
			<Dialog.Content>
				<uilistlayout SortOrder="LayoutOrder" Padding={new UDim(0, 2)} />
				<Header title="Settings" />
				<Switch.Root Text="Night" checked={options.isNight} onCheckedChange={set("isNight")} />
				<Switch.Root Text="Ask before buying" checked={options.asksFirst} onCheckedChange={set("asksFirst")} />
				<Field label="Text speed">
					<Slider.Root
						min={20}
						max={120}
						step={10}
						value={options.textSpeed}
						onValueChange={set("textSpeed")}
					/>
				</Field>
				<Field label="Hotbar size">
					<Slider.Root
						min={0.9}
						max={1.15}
						step={0.05}
						value={options.hotbarScale}
						onValueChange={set("hotbarScale")}
					/>
				</Field>
				<Field label="Motion">
					<Select.Root items={MOTIONS} value={options.motion} onValueChange={set("motion")}>
						<Select.Trigger Size={UDim2.fromScale(1, 1)} />
						<Select.Content />
					</Select.Root>
				</Field>
			</Dialog.Content>
		</Dialog.Root>
	);
}

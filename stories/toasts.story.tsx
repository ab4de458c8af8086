import { createToaster, Toast, ToastRecord } from "@rbxts/flowstate";
import React, { useEffect } from "@rbxts/react";
import { Choose, CreateReactStory } from "@rbxts/ui-labs";
import { Button, COLORS, Gem, ITEMS, REACT, Stage } from "./theme";

/** Each toast's data is the colour of its gem. */
const toaster = createToaster<Color3>();
let drops = 0;

function findLoot(repeats: number): void {
	const item = ITEMS[drops++ % ITEMS.size()];
	toaster.show({
		title: table.create(repeats, item.name).join(" "),
		description: table.create(repeats, item.effect).join(" "),
		data: item.color,
	});
}

function invite(): void {
	const join = () => toaster.show({ title: "You joined the raid", data: COLORS.mint });
	toaster.show({
		id: "raid",
		title: "Raid at dusk",
		description: "Your guild needs you.",
		action: { label: "Join", onActivated: join },
	});
}

function save(): void {
	toaster.promise(new Promise<void>((resolve) => task.delay(1.2, resolve)), {
		loading: { title: "Saving…", data: COLORS.muted },
		success: { title: "Progress saved", data: COLORS.mint },
		error: "Could not save",
	});
}

function renderToast({ data = COLORS.violet }: ToastRecord<Color3>): React.Element {
	return (
		<Toast.Root BackgroundColor3={COLORS.raised}>
			<uilistlayout
				FillDirection="Horizontal"
				VerticalAlignment="Center"
				SortOrder="LayoutOrder"
				Padding={new UDim(0, 12)}
			/>
			<frame Size={UDim2.fromOffset(30, 30)} BackgroundTransparency={1}>
				<Gem Position={UDim2.fromScale(0.5, 0.5)} Size={UDim2.fromOffset(22, 22)} BackgroundColor3={data} />
			</frame>
			<frame LayoutOrder={1} AutomaticSize="Y" BackgroundTransparency={1}>
				<uiflexitem FlexMode="Fill" />
				<uilistlayout SortOrder="LayoutOrder" Padding={new UDim(0, 3)} />
				<Toast.Title />
				<Toast.Description />
			</frame>
			<Toast.Action LayoutOrder={2} BackgroundColor3={COLORS.violet} />
		</Toast.Root>
	);
}

function Actions({ repeats }: { repeats: number }): React.Element {
	useEffect(() => toaster.clear, []);
	return (
		<>
			<Button
				Text="Find loot"
				Position={UDim2.fromOffset(30, 83)}
				Event={{ Activated: () => findLoot(repeats) }}
			/>
			<Button
				Text="Invite"
				color={COLORS.raised}
				Position={UDim2.fromOffset(30, 131)}
				Event={{ Activated: invite }}
			/>
			<Button
				Text="Save"
				color={COLORS.raised}
				Position={UDim2.fromOffset(30, 179)}
				Event={{ Activated: save }}
			/>
		</>
	);
}

export = CreateReactStory(
	{
		...REACT,
		summary:
			"Any code can show a toast. Three show at once and the rest wait. Hover to hold them, or swipe one away.",
		controls: {
			Look: Choose(["Custom", "Default"]),
			Text: Choose(["Short", "Long"]),
			Placement: Choose(["bottom-end", "top-end", "top", "bottom", "bottom-start"] as const),
		},
	},
	({ controls }) => (
		<Stage>
			<Actions repeats={controls.Text === "Long" ? 20 : 1} />
			<Toast.Viewport
				toaster={toaster}
				placement={controls.Placement}
				render={controls.Look === "Custom" ? renderToast : undefined}
			/>
		</Stage>
	),
);

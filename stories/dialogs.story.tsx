import { createDialogQueue, Dialog, Spring, Transition, Tween, useSpringValue } from "@rbxts/flowstate";
import React, { useState } from "@rbxts/react";
import { Choose, CreateReactStory } from "@rbxts/ui-labs";
import { Bar, Button, CENTERED, COLORS, Gem, ITEMS, Panel, REACT, Row, Stage, Text } from "./theme";

const [BLADE] = ITEMS;
const LORE = `Hammered from a fallen star, and still warm to the touch. ${BLADE.effect}`;
const HISTORY = " Each of its owners swore to be the last, and each one lost it at cards within a year.";
const fade = (target: number) => Tween({ target, info: new TweenInfo(0.15) });

const POP: Transition = {
	initial: { Scale: 0.8, GroupTransparency: 1 },
	reveal: { values: { Scale: Spring({ target: 1, speed: 20, damper: 0.6 }), GroupTransparency: fade(0) } },
	exit: { values: { Scale: fade(0.92), GroupTransparency: fade(1) } },
};

function Stat({ name, share, order }: { name: string; share: number; order: number }): React.Element {
	const filled = useSpringValue({ start: 0, target: share, delay: order * 0.08 });
	return (
		<Text LayoutOrder={order} Size={new UDim2(1, 0, 0, 16)} Text={name}>
			<Bar share={filled} color={BLADE.color} Position={UDim2.fromOffset(80, 4)} Size={new UDim2(1, -80, 0, 8)} />
		</Text>
	);
}

function ConfirmSale({ transition, onSell }: { transition?: Transition; onSell: () => void }): React.Element {
	return (
		<Dialog.Root>
			<Dialog.Trigger asChild>
				<Button Text="Sell" color={COLORS.rose} />
			</Dialog.Trigger>
			<Dialog.Overlay />
			<Dialog.Content transition={transition} Size={UDim2.fromOffset(290, 0)} BackgroundColor3={COLORS.panel}>
				<Dialog.Title Text="Sell for 900 coins?" />
				<Dialog.Description Text="You cannot buy it back." />
				<Row>
					<Dialog.Close asChild>
						<Button Text="Keep it" color={COLORS.raised} />
					</Dialog.Close>
					<Button Text="Confirm" color={COLORS.rose} LayoutOrder={1} Event={{ Activated: onSell }} />
				</Row>
			</Dialog.Content>
		</Dialog.Root>
	);
}

function Armoury({ transition, lore }: { transition?: Transition; lore: string }): React.Element {
	const [isOpen, setOpen] = useState(false);
	return (
		<Panel {...CENTERED} Size={UDim2.fromOffset(200, 220)}>
			<Gem Position={new UDim2(0.5, 0, 0, 48)} Size={UDim2.fromOffset(60, 60)} BackgroundColor3={BLADE.color} />
			<Text bold {...CENTERED} Position={new UDim2(0.5, 0, 0, 120)} Text={BLADE.name} TextSize={20} />
			<Dialog.Root open={isOpen} onOpenChange={setOpen}>
				<Dialog.Trigger asChild>
					<Button Text="Inspect" Position={new UDim2(0, 0, 1, -38)} Size={new UDim2(1, 0, 0, 38)} />
				</Dialog.Trigger>
				<Dialog.Overlay />
				<Dialog.Content transition={transition} BackgroundColor3={COLORS.panel}>
					<Dialog.Title Text={BLADE.name} TextColor3={BLADE.color} />
					<Dialog.Description Text={lore} />
					<Stat name="Damage" share={0.84} order={1} />
					<Stat name="Speed" share={0.45} order={2} />
					<Stat name="Burn" share={0.68} order={3} />
					<Row LayoutOrder={4}>
						<Dialog.Close asChild>
							<Button Text="Close" color={COLORS.raised} LayoutOrder={-1} />
						</Dialog.Close>
						<ConfirmSale transition={transition} onSell={() => setOpen(false)} />
					</Row>
				</Dialog.Content>
			</Dialog.Root>
		</Panel>
	);
}

/** Any code can await an answer. */
function Leave(): React.Element {
	const [dialogs] = useState(() => createDialogQueue());
	const [label, setLabel] = useState("Leave");
	const ask = async () => {
		const leaves = await dialogs.confirm({
			title: "Leave the armoury?",
			description: "It closes at dusk.",
			confirmLabel: "Go",
		});
		setLabel(leaves ? "Farewell" : "Leave");
	};
	return (
		<>
			<Button
				{...CENTERED}
				Position={new UDim2(0.5, 0, 0.5, 138)}
				Size={UDim2.fromOffset(90, 38)}
				Text={label}
				color={COLORS.raised}
				Event={{ Activated: ask }}
			/>
			<Dialog.Host queue={dialogs} />
		</>
	);
}

export = CreateReactStory(
	{
		...REACT,
		summary: "A dialog opens another. An outside press or ButtonB closes only the one on top.",
		controls: { Transition: Choose(["Pop", "Default"]), Text: Choose(["Short", "Long"]) },
	},
	({ controls }) => (
		<Stage>
			<Armoury
				transition={controls.Transition === "Pop" ? POP : undefined}
				lore={controls.Text === "Long" ? LORE + HISTORY.rep(7) : LORE}
			/>
			<Leave />
		</Stage>
	),
);

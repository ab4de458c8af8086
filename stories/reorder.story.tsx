import { Reorder, Tooltip, useSpringValue } from "@rbxts/flowstate";
import React, { memo, useState } from "@rbxts/react";
import { CreateReactStory, Slider } from "@rbxts/ui-labs";
import { Button, CENTERED, COLORS, FocusRing, Gem, Item, ITEMS, Panel, REACT, Stage, Text } from "./theme";

interface Loot extends Item {
	id: string;
	count: number;
}

const createLoot = (prefix: string, size: number): Loot[] =>
	table.create(size, 0).map((_, index) => ({
		...ITEMS[(index * 2) % ITEMS.size()],
		id: `${prefix}${index + 1}`,
		count: index + 1,
	}));

interface TileProps {
	loot: Loot;
	speed: number;
	onUse: (name: string) => void;
}

const Tile = memo(({ loot, speed, onUse }: TileProps) => {
	const [isHeld, setHeld] = useState(false);
	const scale = useSpringValue({ target: isHeld ? 1.12 : 1, speed: 30, damper: 0.7 });
	return (
		<Reorder.Item value={loot} Size={UDim2.fromOffset(56, 56)} speed={speed} onHeldChange={setHeld}>
			<Tooltip.Root>
				<Tooltip.Trigger asChild>
					<Button
						key={loot.id}
						{...CENTERED}
						color={isHeld ? COLORS.line : COLORS.raised}
						Size={UDim2.fromScale(1, 1)}
						Text=""
						Event={{ Activated: () => onUse(loot.name) }}
					>
						<uiscale Scale={scale} />
						<FocusRing focused={isHeld} />
						<Gem {...CENTERED} Size={UDim2.fromOffset(22, 22)} BackgroundColor3={loot.color} />
						<Text bold muted Position={UDim2.fromOffset(5, 3)} TextSize={12} Text={`${loot.count}`} />
					</Button>
				</Tooltip.Trigger>
				<Tooltip.Content>
					<Text TextSize={14} Text={loot.name} />
				</Tooltip.Content>
			</Tooltip.Root>
		</Reorder.Item>
	);
});

function Inventory({ speed }: { speed: number }): React.Element {
	const [bag, setBag] = useState(() => createLoot("Bag", 25));
	const [hotbar, setHotbar] = useState(() => createLoot("Slot", 5));
	const [used, setUsed] = useState<string>();
	const tiles = (all: Loot[]) => all.map((loot) => <Tile key={loot.id} loot={loot} speed={speed} onUse={setUsed} />);
	const margin = new UDim(0, 8);

	return (
		<>
			<Panel Size={UDim2.fromOffset(350, 208)} padding={6}>
				<Reorder.Group asChild values={bag} onReorder={setBag}>
					<scrollingframe
						key="Bag"
						Size={UDim2.fromScale(1, 1)}
						CanvasSize={new UDim2()}
						AutomaticCanvasSize="Y"
						BackgroundTransparency={1}
						BorderSizePixel={0}
						ScrollBarThickness={4}
						ScrollBarImageColor3={COLORS.muted}
						Selectable={false}
					>
						<uipadding PaddingLeft={new UDim(0, 12)} PaddingTop={margin} PaddingBottom={margin} />
						<uigridlayout
							SortOrder="LayoutOrder"
							CellSize={UDim2.fromOffset(56, 56)}
							CellPadding={UDim2.fromOffset(8, 8)}
						/>
						{tiles(bag)}
					</scrollingframe>
				</Reorder.Group>
			</Panel>
			<Panel Position={UDim2.fromOffset(0, 220)} Size={UDim2.fromOffset(350, 80)} padding={12}>
				<Reorder.Group key="Hotbar" values={hotbar} onReorder={setHotbar} Position={UDim2.fromOffset(6, 0)}>
					<uilistlayout SortOrder="LayoutOrder" FillDirection="Horizontal" Padding={margin} />
					{tiles(hotbar)}
				</Reorder.Group>
			</Panel>
			<Text bold Position={UDim2.fromOffset(374, 12)} TextSize={24} Text="Bag and hotbar" />
			<Text
				muted
				Position={UDim2.fromOffset(374, 48)}
				Size={UDim2.fromOffset(206, 170)}
				TextWrapped
				TextYAlignment="Top"
				Text={
					"Drag an item to move it. In the bag, a finger holds it first.\n\n" +
					"On a gamepad X picks up, the D-pad moves, A drops and B puts back."
				}
			/>
			<Text Position={UDim2.fromOffset(374, 250)} Text={used === undefined ? "Tap to use." : `Used: ${used}`} />
		</>
	);
}

export = CreateReactStory(
	{
		...REACT,
		summary:
			"A hotbar and a scrolling bag that reorder by mouse, touch and gamepad. Carry an item to the bag's edge.",
		controls: { Speed: Slider(20, 5, 30, 1) },
	},
	({ controls }) => (
		<Stage>
			<Inventory speed={controls.Speed} />
		</Stage>
	),
);

import { Menu } from "@rbxts/flowstate";
import React, { useState } from "@rbxts/react";
import { CreateReactStory } from "@rbxts/ui-labs";
import { Button, CENTERED, COLORS, Gem, ITEMS, REACT, Stage, Text } from "./theme";

function Bag(): React.Element {
	const [item, setItem] = useState(ITEMS[0]);
	const [news, setNews] = useState("Right-click a slot, hold it, or press ButtonY on it.");
	return (
		<>
			<Text muted Text={news} Position={UDim2.fromOffset(0, 8)} />
			<Menu.Root>
				<Menu.Trigger
					key="Options"
					Text="Options"
					AnchorPoint={Vector2.xAxis}
					Position={UDim2.fromScale(1, 0)}
				/>
				<Menu.Content placement="bottom-end">
					<Menu.Item Text="Sort by rarity" onSelect={() => setNews("Sorted by rarity.")} />
					<Menu.Separator />
					<Menu.CheckboxItem Text="Show prices" defaultChecked keepOpen />
					<Menu.CheckboxItem Text="Sell common loot as soon as it is picked up" keepOpen />
				</Menu.Content>
			</Menu.Root>
			<Menu.Root>
				{ITEMS.map((each, index) => (
					<Menu.ContextTrigger
						key={each.name}
						Position={UDim2.fromOffset(index * 76, 56)}
						onOpen={() => setItem(each)}
					>
						<Button
							key={`Slot ${index + 1}`}
							Text=""
							color={COLORS.raised}
							Size={UDim2.fromOffset(68, 68)}
							Event={{ Activated: () => setNews(each.effect) }}
						>
							<Gem {...CENTERED} Size={UDim2.fromOffset(24, 24)} BackgroundColor3={each.color} />
						</Button>
					</Menu.ContextTrigger>
				))}
				<Menu.Content>
					<Menu.Item Text={`Equip ${item.name}`} onSelect={() => setNews(`Equipped ${item.name}.`)} />
					<Menu.Item Text="Trade" disabled={item.rarity === "Legendary"} />
					<Menu.Separator />
					<Menu.Item Text="Drop" TextColor3={COLORS.rose} onSelect={() => setNews(`Dropped ${item.name}.`)} />
				</Menu.Content>
			</Menu.Root>
		</>
	);
}

export = CreateReactStory({ ...REACT, summary: "A menu on a button, and one context menu for a row of slots." }, () => (
	<Stage size={UDim2.fromOffset(540, 260)}>
		<Bag />
	</Stage>
));

import { AnimationGroup, Dialog, Tabs, Tooltip } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { Card } from "./card";
import type { Game } from "./game";
import { Gold } from "./gold";
import { Header } from "./header";
import { SHELVES, Ware } from "./wares";

function Shelf({ wares, play }: { wares: Ware[]; play: Game }): React.Element {
	return (
		<Tooltip.Root delay={0.2}>
			<uigridlayout
				CellSize={new UDim2(0.25, -6, 0, 72)}
				CellPadding={UDim2.fromOffset(8, 8)}
				SortOrder="LayoutOrder"
			/>
			<AnimationGroup state="shown" stagger={0.04}>
				{wares.map((ware) => (
					<Card key={ware.name} ware={ware} play={play} />
				))}
			</AnimationGroup>
			<Tooltip.Content render={(ware: Ware) => `${ware.name}\n${ware.effect}`} />
		</Tooltip.Root>
	);
}

export function Shop({ root, play }: { root: Dialog.RootProps; play: Game }): React.Element {
	return (
		<Dialog.Root {...root}>
			<Dialog.Overlay />
			<Dialog.Content>
				<Header title="Wares">
					<Gold amount={play.gold} at={new UDim2(1, -84, 0.5, 0)} anchor={new Vector2(1, 0.5)} />
				</Header>
				<Tabs.Root>
					<Tabs.List>
						{SHELVES.map(({ name }) => (
							<Tabs.Trigger key={name} value={name} />
						))}
						<Tabs.Indicator />
					</Tabs.List>
					{SHELVES.map(({ name, wares }) => (
						<Tabs.Content key={name} value={name}>
							<Shelf wares={wares} play={play} />
						</Tabs.Content>
					))}
				</Tabs.Root>
			</Dialog.Content>
		</Dialog.Root>
	);
}

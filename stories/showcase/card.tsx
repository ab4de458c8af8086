import {
	Dialog,
	SharedElement,
	SharedElementScope,
	Spring,
	Tooltip,
	useAnimation,
	useGroupAnimation,
} from "@rbxts/flowstate";
import React, { useState } from "@rbxts/react";
import { Button, CENTERED, COLORS, Panel, Row, Text } from "../theme";
import { Picture } from "./art";
import type { Game } from "./game";
import { Gold } from "./gold";
import type { Ware } from "./wares";

interface CardProps {
	ware: Ware;
	play: Game;
}

const FILL = UDim2.fromScale(1, 1);
const STATES = { shown: useAnimation({ scale: Spring({ target: 1, speed: 22, damper: 0.7 }) }) };
const centredAt = (y: number) => ({ ...CENTERED, Position: new UDim2(0.5, 0, 0, y) });

function Icon({ ware, y, side }: { ware: Ware; y: number; side: number }): React.Element {
	return (
		<SharedElement id="icon" {...centredAt(y)} Size={UDim2.fromOffset(side, side)}>
			<Picture of={ware} />
		</SharedElement>
	);
}

function Detail({ ware, play, onBought }: CardProps & { onBought: () => void }): React.Element {
	const obstacle = play.findObstacle(ware);
	const buy = async () => (await play.buy(ware)) && onBought();
	return (
		<Panel Size={FILL} BackgroundColor3={COLORS.raised}>
			<Icon ware={ware} y={46} side={88} />
			<Text bold {...centredAt(114)} TextSize={22} Text={ware.name} />
			<Text muted {...centredAt(140)} Text={ware.effect} />
			<Row AnchorPoint={Vector2.yAxis} Position={UDim2.fromScale(0, 1)}>
				<Dialog.Close asChild>
					<Button Text="Back" color={COLORS.panel} SelectionOrder={1} />
				</Dialog.Close>
				<Button
					Text={obstacle ?? `Buy for ${ware.price}`}
					Interactable={obstacle === undefined}
					LayoutOrder={1}
					Event={{ Activated: buy }}
				/>
			</Row>
		</Panel>
	);
}

/** A ware in the grid, which opens into a dialog. Its scope lets every card use the same two ids. */
export function Card({ ware, play }: CardProps): React.Element {
	const [open, setOpen] = useState(false);
	const [{ scale }] = useGroupAnimation(STATES, { scale: 0 }, { moves: ["scale"] });
	return (
		<SharedElementScope>
			<Dialog.Root open={open} onOpenChange={setOpen}>
				<SharedElement id="card">
					<Tooltip.Trigger asChild payload={ware}>
						<Dialog.Trigger asChild>
							<Button key={ware.name} {...CENTERED} Size={FILL} color={COLORS.raised} Text="">
								<uiscale Scale={scale} />
								<Icon ware={ware} y={27} side={38} />
								<Gold amount={ware.price} at={new UDim2(0.5, 0, 1, -6)} anchor={new Vector2(0.5, 1)} />
							</Button>
						</Dialog.Trigger>
					</Tooltip.Trigger>
				</SharedElement>
				<Dialog.Overlay />
				<Dialog.Content asChild>
					<SharedElement id="card" Size={UDim2.fromOffset(280, 236)}>
						<Detail ware={ware} play={play} onBought={() => setOpen(false)} />
					</SharedElement>
				</Dialog.Content>
			</Dialog.Root>
		</SharedElementScope>
	);
}

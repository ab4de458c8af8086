import { DynamicList, Reorder, Spring, useAnimation, useGroupAnimation } from "@rbxts/flowstate";
import React, { useState } from "@rbxts/react";
import { Button, CENTERED, COLORS, FocusRing, Panel } from "../theme";
import { Picture } from "./art";
import { Game, SLOTS } from "./game";
import type { Ware } from "./wares";

const [SIDE, GAP] = [48, 6];
const STATES = {
	resting: useAnimation({ scale: Spring({ target: 1, speed: 24, damper: 0.6 }) }),
	held: useAnimation({ scale: Spring({ target: 1.15, speed: 30 }) }),
	gone: useAnimation({ scale: Spring({ target: 0, speed: 40 }) }),
};

function Slot({ ware, onUse }: { ware: Ware; onUse: (ware: Ware) => void }): React.Element {
	const [isHeld, setHeld] = useState(false);
	const [{ scale }] = useGroupAnimation(
		STATES,
		{ scale: 0 },
		{ state: isHeld ? "held" : "resting", moves: ["scale"], presence: { exit: "gone" } },
	);
	return (
		<Reorder.Item value={ware} Size={UDim2.fromOffset(SIDE, SIDE)} onHeldChange={setHeld}>
			<Button
				key={`Use ${ware.name}`}
				{...CENTERED}
				Size={UDim2.fromScale(1, 1)}
				color={COLORS.raised}
				Text=""
				Event={{ Activated: () => onUse(ware) }}
			>
				<uiscale Scale={scale} />
				<FocusRing focused={isHeld} />
				<Picture of={ware} Size={UDim2.fromScale(0.7, 0.7)} />
			</Button>
		</Reorder.Item>
	);
}

/** Press a slot to use it. Drag it, or pick it up with ButtonX, to move it. */
export function Hotbar({ play, scale }: { play: Game; scale: number }): React.Element {
	return (
		<Panel
			key="Hotbar"
			AnchorPoint={new Vector2(0.5, 1)}
			Position={new UDim2(0.5, 0, 1, -10)}
			Size={UDim2.fromOffset(SLOTS * (SIDE + GAP) + GAP, SIDE + 2 * GAP)}
			padding={GAP}
		>
			<uiscale Scale={scale} />
			<Reorder.Group values={play.hotbar} onReorder={play.setHotbar} Size={UDim2.fromScale(1, 1)}>
				<uilistlayout
					FillDirection="Horizontal"
					HorizontalAlignment="Center"
					SortOrder="LayoutOrder"
					Padding={new UDim(0, GAP)}
				/>
				<DynamicList initial={false}>
					{play.hotbar.map((ware) => (
						<Slot key={ware.name} ware={ware} onUse={play.use} />
					))}
				</DynamicList>
			</Reorder.Group>
		</Panel>
	);
}

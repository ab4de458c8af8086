import React from "@rbxts/react";
import { CENTERED, COLORS } from "../theme";
import type { Shape, Ware } from "./wares";

/** A rounded rectangle: its centre and size in hundredths of the picture, its roundness, a colour and a rotation. */
type Patch = [x: number, y: number, width: number, height: number, round: number, color?: Color3, rotation?: number];

const [WOOD, SKIN] = [Color3.fromHex("a8744f"), Color3.fromHex("ffd9b3")];
const { gold: GOLD, raised: HOLE, stage: DARK, text: WHITE } = COLORS;

// prettier-ignore
const PICTURES: Record<Shape | "slime" | "merchant" | "coin", Patch[]> = {
	sword: [[21, 79, 11, 30, 40, WOOD, 45], [60, 40, 19, 82, 45, undefined, 45], [32, 68, 44, 11, 50, GOLD, 45]],
	staff: [[42, 58, 10, 90, 50, WOOD, 45], [70, 30, 38, 38, 50], [65, 24, 11, 11, 50, WHITE]],
	shield: [[50, 58, 54, 54, 22, undefined, 45], [50, 36, 68, 52, 18], [50, 48, 9, 46, 50, WHITE], [50, 40, 36, 9, 50, WHITE]],
	ring: [[50, 62, 60, 60, 50, GOLD], [50, 62, 38, 38, 50, HOLE], [50, 28, 30, 30, 20, undefined, 45]],
	potion: [[50, 13, 20, 14, 25, WOOD], [50, 30, 26, 24, 15, WHITE], [50, 63, 62, 62, 50], [38, 54, 13, 13, 50, WHITE]],
	crystal: [[50, 50, 58, 58, 16, undefined, 45], [50, 36, 17, 17, 20, WHITE, 45]],
	coin: [[50, 50, 100, 100, 50, GOLD], [50, 50, 18, 50, 50, WOOD]],
	slime: [[50, 70, 76, 60, 50], [50, 86, 90, 28, 45], [36, 68, 8, 13, 50, DARK], [58, 68, 8, 13, 50, DARK], [68, 53, 11, 7, 50, WHITE, 35]],
	merchant: [[82, 62, 4, 76, 50, WOOD], [82, 24, 14, 14, 50, GOLD], [50, 76, 50, 48, 34], [50, 42, 34, 34, 50, SKIN], [50, 19, 30, 24, 35], [50, 30, 58, 9, 50], [45, 44, 4, 6, 50, DARK], [57, 44, 4, 6, 50, DARK]],
};

interface PictureProps extends React.InstanceProps<Frame> {
	of: Pick<Ware, "color"> & { shape: keyof typeof PICTURES };
}

/** Stands in for an ImageLabel, as the stories have no assets. */
export function Picture(props: PictureProps): React.Element {
	const native = { ...props, of: undefined };
	return (
		<frame {...CENTERED} Size={UDim2.fromScale(1, 1)} BackgroundTransparency={1} {...native}>
			{PICTURES[props.of.shape].map(([x, y, width, height, round, color, rotation], index) => (
				<frame
					key={`Shape${index}`}
					AnchorPoint={CENTERED.AnchorPoint}
					Position={UDim2.fromScale(x / 100, y / 100)}
					Size={UDim2.fromScale(width / 100, height / 100)}
					BackgroundColor3={color ?? props.of.color}
					Rotation={rotation}
					ZIndex={index}
				>
					<uicorner CornerRadius={new UDim(round / 100, 0)} />
				</frame>
			))}
		</frame>
	);
}

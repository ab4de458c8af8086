import { Popover, Tooltip } from "@rbxts/flowstate";
import React, { useBinding, useState } from "@rbxts/react";
import { CreateReactStory, Slider } from "@rbxts/ui-labs";
import { Button, COLORS, ITEMS, REACT, Stage } from "./theme";

const pointOf = ({ Position }: InputObject): Vector2 => new Vector2(Position.X, Position.Y);

function Field({ rows, width }: { rows: number; width: number }): React.Element {
	const [pointer, setPointer] = useBinding<Vector2 | undefined>(undefined);
	const [pressed, setPressed] = useState<Vector2>();
	const events: React.InstanceEvent<TextButton> = {
		InputBegan: (_, input) => setPointer(pointOf(input)),
		InputChanged: (_, input) => setPointer(pointOf(input)),
		// A gamepad presses no point, so its menu opens in the middle.
		Activated: ({ AbsolutePosition, AbsoluteSize }, input) =>
			setPressed(
				input.KeyCode === Enum.KeyCode.Unknown ? pointOf(input) : AbsolutePosition.add(AbsoluteSize.div(2)),
			),
	};

	return (
		<>
			<Tooltip.Root>
				<Tooltip.Trigger
					key="Field"
					Size={UDim2.fromScale(1, 1)}
					BackgroundColor3={COLORS.panel}
					Text="Press anywhere"
					Event={events}
				/>
				<Tooltip.Content anchor={pointer} Text="Drop an item here" />
			</Tooltip.Root>
			<Popover.Root modal open={pressed !== undefined} onOpenChange={() => setPressed(undefined)}>
				<Popover.Content anchor={pressed} Size={UDim2.fromOffset(width, 0)}>
					<Popover.Arrow />
					{table.create(rows, 0).map((_, index) => (
						<Popover.Close key={`Row ${index + 1}`} asChild>
							<Button
								LayoutOrder={index}
								Text={ITEMS[index % ITEMS.size()].name}
								Size={new UDim2(1, 0, 0, 36)}
							/>
						</Popover.Close>
					))}
				</Popover.Content>
			</Popover.Root>
		</>
	);
}

export = CreateReactStory(
	{
		...REACT,
		summary:
			"A tooltip that follows the pointer, and a menu at the press. Too tall, it scrolls; too wide, it shrinks.",
		controls: { Rows: Slider(4, 1, 20, 1), Width: Slider(200, 120, 900, 10) },
	},
	({ controls }) => (
		<Stage size={new UDim2(1, -32, 1, -32)}>
			<Field rows={controls.Rows} width={controls.Width} />
		</Stage>
	),
);
